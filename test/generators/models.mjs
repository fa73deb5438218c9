// Writes what zod and ts-json-schema-generator make of the order in models.py. Both must be installed to run it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createGenerator } from 'ts-json-schema-generator';
import { z } from 'zod';

const write = (name, schema) =>
  writeFileSync(join(import.meta.dirname, 'output', `${name}.json`), `${JSON.stringify(schema, null, 2)}\n`);

for (const side of ['before', 'after']) {
  const isOld = side === 'before';
  const item = z.object({ sku: z.string(), tax: z.number().meta({ 'x-spark-type': 'decimal(12,2)' }) });
  const order = z.object({
    at: z.iso.datetime(),
    state: z.union([z.literal('new'), z.literal('paid')]),
    total: isOld ? z.number() : z.int(),
    items: z.array(item),
    ...(isOld && { note: z.string().optional() }),
  });
  const registry = z.registry();
  registry
    .add(item, { id: 'Item' })
    .add(order, { id: 'Order' })
    .add(z.object({ item, reason: z.string() }), { id: 'Refund' });
  write(`zod-single-${side}`, z.toJSONSchema(order));
  write(`zod-bundle-${side}`, z.toJSONSchema(registry));

  const folder = mkdtempSync(join(tmpdir(), 'models-'));
  const path = join(folder, 'models.ts');
  writeFileSync(
    path,
    `export interface Item { sku: string;
       /** @x-spark-type decimal(12,2) */
       tax: number }
     export interface Order { at: Date; state: 'new' | 'paid'; items: Item[]; ${isOld ? 'note?: string;' : ''}
       ${isOld ? '' : '/** @asType integer */'}
       total: number }
     export interface Refund { item: Item; reason: string }`,
  );
  const generator = createGenerator({ path, extraTags: ['x-spark-type'], skipTypeCheck: true });
  write(`typescript-single-${side}`, generator.createSchema('Order'));
  write(`typescript-bundle-${side}`, generator.createSchema('*'));
  rmSync(folder, { recursive: true });
}

import { contentOf } from '../../mapping/content.js';
import type { Slot } from '../../mapping/graph.js';
import { slotsOf } from '../../mapping/graph.js';
import { ddlName } from '../../mapping/spark/names.js';
import { NONE } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { overlap } from '../../support/matcher.js';
import type { Schema } from '../inventory/schema.js';
import { mapProjectSchema } from '../inventory/schema.js';

const MAX_COLUMNS = 2000;
const MAX_DEPTH = 6;

/** The columns of a schema once its `$ref`s are followed, the shallowest first. */
interface Columns {
  readonly names: ReadonlySet<string>;
  /** Each name with its type and whether it is nullable. */
  readonly typed: ReadonlySet<string>;
  /** Whether it has columns, or may have some that cannot be seen. */
  readonly mayHaveAny: boolean;
}

const known = new WeakMap<Schema, Columns>();

export function columnsIn(schema: Schema): Columns {
  if (known.has(schema)) return known.get(schema) as Columns;
  const columns = orUndefined(() => readColumns(mapProjectSchema(schema).root)) ?? {
    names: new Set(),
    typed: new Set(),
    mayHaveAny: true,
  };
  known.set(schema, columns);
  // Thousands of files may move at once, and their nodes would all be kept.
  if (schema.isWhole) schema.side.store.close(schema.file);
  return columns;
}

function readColumns(root: Slot): Columns {
  const [names, typed] = [new Set<string>(), new Set<string>()];
  const pending = [{ slot: root, path: '', depth: 0 }];
  for (const { slot, path, depth } of pending) {
    const { type } = slot;
    if (slot.name !== '') names.add(path);
    typed.add(`${path} ${type.kind === 'atom' ? ddlName(type.spark) : type.kind} ${slot.nullable}`);
    // The keys of a root that is JSON text are all that its readers have, so they stand in for columns.
    const inText = (): Slot[] =>
      contentOf(type).shapes.flatMap((shape) => shape.members().map((member) => member.slot));
    const children =
      depth === MAX_DEPTH ? NONE : names.size === 0 && type.kind === 'fallback' ? inText() : slotsOf(type);
    for (const child of children)
      if (pending.length < MAX_COLUMNS) pending.push({ slot: child, path: `${path}/${child.name}`, depth: depth + 1 });
  }
  return { names, typed, mayHaveAny: names.size > 0 || pending.some(({ slot }) => slot.gaps.length > 0) };
}

/** From 0 for no column in common to 1 for the same names. A schema with no columns is like nothing. */
export function likeness(first: Schema, second: Schema): number {
  return overlap(columnsIn(first).names, columnsIn(second).names);
}

/** The share of the old columns that the new schema has with the same type. */
export function keptShare(before: Schema, after: Schema): number {
  const [old, next] = [columnsIn(before).typed, columnsIn(after).typed];
  return [...old].filter((column) => next.has(column)).length / Math.max(old.size, 1);
}

/** Equal for two schemas whose shallow columns have the same types. Undefined for one without columns. */
export function signatureOf(schema: Schema): string | undefined {
  const { names, typed } = columnsIn(schema);
  return names.size > 0 ? [...typed].sort().join('\n') : undefined;
}

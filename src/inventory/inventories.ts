import type { Side } from '../sides/side.js';
import { Inventory } from './inventory.js';
import type { Schema } from './schema.js';
import { placeOf } from './schema.js';
import type { Scope } from './scope.js';
import { TableNames } from '../tables/table-names.js';

/** The schemas of both sides, and the names of their tables. */
export interface Inventories {
  readonly base: Inventory;
  readonly head: Inventory;
  readonly baseTables: TableNames;
  readonly headTables: TableNames;
}

export function inventoriesOf(base: Side, head: Side, scope: Scope): Inventories {
  const [baseTables, headTables] = [new TableNames(base.config), new TableNames(head.config)];
  const hasOwnTable = (schema: Schema): boolean =>
    [baseTables, headTables].some((tables) => !tables.isEmpty && tables.singlesOut(placeOf(schema)));
  return {
    base: new Inventory(base, scope, hasOwnTable),
    head: new Inventory(head, scope, hasOwnTable),
    baseTables,
    headTables,
  };
}

import type { Change } from '../../diff/change.js';
import type { SchemaChanges } from '../../diff/compare.js';
import type { Schema } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { SavedSnapshot } from '../../project/tables/snapshots.js';
import type { Tables } from '../../project/tables/tables.js';
import type { SiblingRelation } from '../../rules/grade.js';
/** A column that has another type in a sibling: another schema of the same table, or the table's snapshot. */
export interface Clash {
    readonly sibling: Sibling;
    readonly relation: SiblingRelation;
    /** From the type that the table has first to the one that follows. */
    readonly change: Change;
    /** From the sibling's type to that of the changed schema. It tells which line to blame. */
    readonly edit: Change;
}
export type Sibling = Schema | SavedSnapshot;
/** Gives the changes that lead from a sibling to the changed schema. */
type DiffWith = (sibling: Sibling) => readonly Change[];
/** Finds the retypings that show only against a sibling, and not against the schema's own old version. */
export declare function findClashes(pair: Pair, { changes, obstacles }: SchemaChanges, tables: Tables, diffWith: DiffWith): Clash[];
export {};

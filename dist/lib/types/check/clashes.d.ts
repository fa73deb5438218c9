import type { Change } from '../changes/change.js';
import type { SchemaChanges } from '../changes/compare.js';
import type { Relation } from '../findings/grade.js';
import type { Schema } from '../inventory/schema.js';
import type { Pair } from '../pairing/pair.js';
import type { Tables } from '../tables/tables.js';
/** A column whose type differs from that in another schema of its table. */
export interface Clash {
    readonly mate: Schema;
    readonly relation: Relation;
    /** From the type that the table has first to the one that follows. */
    readonly change: Change;
    /** From the other schema's type to that of the changed one, which is what tells the line to blame. */
    readonly edit: Change;
}
type Compare = (mate: Schema) => readonly Change[];
/** The retypings that show only against another schema of the table than the one that a pair is compared with. */
export declare function clashesOf(pair: Pair, { changes, obstacles }: SchemaChanges, tables: Tables, compareWith: Compare): Clash[];
export {};

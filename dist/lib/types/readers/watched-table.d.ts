import type { Moment } from '../diff/column-types.js';
import type { StructType } from '../mapping/spark/types.js';
import type { Schema } from '../project/inventory/schema.js';
import type { Placement } from '../project/tables/placement.js';
import type { Relation } from './relation.js';
import type { Mark } from './values.js';
import type { Watch } from './watch.js';
/** A table that a change touches. */
export interface WatchedTable {
    readonly name: readonly string[];
    readonly watches: readonly Watch[];
    readonly columns: Readonly<Record<Moment, Relation>>;
    /** The marks of the whole table, which a query has to do with by naming it. */
    readonly whole: readonly Mark[];
}
/** One schema of a table, with the columns that are watched in it. */
export interface WatchedEvent {
    /** Undefined where it has no columns, or they are not known. */
    readonly before: StructType | undefined;
    readonly after: StructType | undefined;
    /** Empty where its fields are the table's own columns. */
    readonly placements: readonly Placement[];
    readonly watches: readonly Watch[];
}
export declare function columnsOfSchema(schema: Schema | undefined): StructType | undefined;
/** `stored` is the table's snapshot, which shows its further columns. */
export declare function watchedTable(name: string, events: readonly WatchedEvent[], stored: StructType | undefined): WatchedTable;

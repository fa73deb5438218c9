import type { Change } from '../diff/change.js';
import type { StructType } from '../mapping/spark/types.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Snapshots } from '../project/tables/snapshots.js';
import type { Tables } from '../project/tables/tables.js';
/** The step to every element of an array, or every value of a map. */
export declare const EACH = "\0";
/** A column whose readers are wanted. All names are in lower case. */
export interface Watch {
    /** Fields, `EACH`, and then keys inside JSON text. It is empty for the whole table. */
    readonly path: readonly string[];
    /** The same, with the new name of each parent that was renamed. */
    readonly newPath: readonly string[];
    /** Only the first three can make a query fail. */
    readonly change: 'removal' | 'rename' | 'retyping' | 'other';
    readonly newName?: string | undefined;
}
/** A table that a change touches. */
export interface WatchedTable {
    readonly name: readonly string[];
    /** Undefined where its columns are not known. */
    readonly before: StructType | undefined;
    readonly after: StructType | undefined;
    readonly watches: readonly Watch[];
}
/** Whether two names may be one table, as `orders` and `main.sales.orders` may. A parameter may be anything. */
export declare function mayBeSameTable(written: readonly string[], known: readonly string[]): boolean;
/** What readers need to know of a change, once the schema's types have been let go. */
export declare function describeWatch(change: Change): Watch;
export declare function partsOfTable(name: string): string[];
/** The table of these changed schemas, with the further columns that its snapshot shows. */
export declare function watchedTable(name: string, pairs: readonly Pair[], watches: readonly Watch[], snapshots: Snapshots): WatchedTable;
/** Whether a schema beside the changed one, and no mere version of it, goes on writing the column to their table. */
export declare function isStillWritten(pair: Pair, { path }: Watch, tables: Tables, isBasePolicy: boolean): boolean;

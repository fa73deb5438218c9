import type { Change } from '../changes/change.js';
import type { Pair } from '../pairing/pair.js';
import type { Watch, WatchedTable } from '../readers/watch.js';
import type { Tables } from '../tables/tables.js';
/** What readers need to know of a change, once the schema's types have been let go. */
export declare function watchOf(change: Change): Watch;
export declare function partsOfTable(name: string): string[];
/** The table of these changed schemas, with the further columns that its snapshot shows. */
export declare function watchedTable(name: string, pairs: readonly Pair[], watches: readonly Watch[], tables: Tables): WatchedTable;
/** Whether a schema beside the changed one, and no mere version of it, goes on writing the column to their table. */
export declare function isStillWritten(pair: Pair, { path }: Watch, tables: Tables): boolean;

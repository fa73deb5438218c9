import type { BothSides } from '../project/sides/sides.js';
import type { Snapshots } from '../project/tables/snapshots.js';
import type { Reader, UnresolvedUse } from '../rules/finding.js';
import type { Place } from '../support/errors.js';
import type { Checkout } from './files.js';
import type { SqlParser } from './queries/sql/parse.js';
import type { Watch } from './watch.js';
import type { WatchedTable } from './watched-table.js';
/** What the search for readers needs from outside the core. */
export interface ReaderRequest {
    startSqlParser(): SqlParser;
    /** The other checkouts to search. */
    readonly elsewhere: readonly Checkout[];
}
/** What the search found for one column. */
export interface QueryEvidence {
    readonly readers: readonly Reader[];
    /** Those that resolved before the change, and that it is sure to harm. */
    readonly harmed: readonly Place[];
    /** The files that are not resolved, name the column, and name the table or may be handed its name. */
    readonly suspects: readonly Place[];
    /** Each place that may use the column and is not resolved, whether or not it names it. */
    readonly unresolvedUses: readonly UnresolvedUse[];
    /** What is known to hold queries and could not be searched at all. */
    readonly unsearched: readonly UnresolvedUse[];
    /** Whether any query reads the table at the base. */
    readonly isTableRead: boolean;
    readonly searched: number;
}
export declare const NO_QUERIES: QueryEvidence;
/** Searches the head and the other checkouts for the queries on some tables. `snapshots` tell the columns of all others. */
export declare function findEvidence(tables: readonly WatchedTable[], snapshots: Snapshots, sides: BothSides, { elsewhere, startSqlParser }: ReaderRequest): Promise<Map<Watch, QueryEvidence>>;

import type { Pair } from '../project/pairing/pairer.js';
import type { BothSides } from '../project/sides/sides.js';
import type { Tables } from '../project/tables/tables.js';
import type { Reader, ReaderSearch } from '../rules/finding.js';
import type { Place } from '../support/errors.js';
import type { Checkout } from './files.js';
import type { SqlParser } from './queries/sqlparser/parse.js';
import type { Watch } from './watch.js';
/** What the search for readers needs from outside the core. */
export interface ReaderRequest {
    readonly parseSql: SqlParser;
    /** The other checkouts to search. */
    readonly elsewhere: readonly Checkout[];
}
/** A column of a changed schema whose readers are wanted. */
export interface WatchRequest {
    readonly pair: Pair;
    readonly watch: Watch | undefined;
}
export interface FoundReaders extends ReaderSearch {
    queriesOn(watch: Watch): QueryEvidence | undefined;
}
/** What the search found for one column. */
export interface QueryEvidence {
    readonly readers: readonly Reader[];
    /** The files that are not resolved, and name both the table and the column. */
    readonly suspects: readonly Place[];
    /** Each place that may use the table and is not resolved, whether or not it names the column. */
    readonly unresolvedUses: readonly UnresolvedUse[];
    /** What should hold queries and could not be searched at all. */
    readonly unsearched: readonly UnresolvedUse[];
    /** Whether any query reads the table at the base. */
    readonly isTableRead: boolean;
    readonly searched: number;
}
export interface UnresolvedUse extends Place {
    readonly reason: string;
}
/** Finds the queries that use each watched column, with their owners. Undefined when no named table changes. */
export declare function findReaders(requests: readonly WatchRequest[], tables: Tables, sides: BothSides, request: ReaderRequest): Promise<FoundReaders | undefined>;

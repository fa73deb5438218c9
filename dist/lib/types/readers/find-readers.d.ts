import type { Pair } from '../project/pairing/pairer.js';
import type { BothSides } from '../project/sides/sides.js';
import type { Tables } from '../project/tables/tables.js';
import type { Reader, ReaderSearch } from '../rules/finding.js';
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
    readonly readers: ReadonlyMap<Watch, readonly Reader[]>;
    /** Undefined for a column that is proven to have no reader. */
    whyNotUnread(watch: Watch): Promise<string | undefined>;
}
/** Finds the queries that use each watched column, with their owners. Undefined when no named table changes. */
export declare function findReaders(requests: readonly WatchRequest[], tables: Tables, sides: BothSides, request: ReaderRequest): Promise<FoundReaders | undefined>;

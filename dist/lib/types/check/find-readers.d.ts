import type { ReaderSearch } from '../findings/reader.js';
import type { SqlParser } from '../queries/sqlparser/parse.js';
import type { Checkout } from '../readers/files.js';
import type { Sides } from '../sides/sides.js';
import type { Judgement } from './comparer.js';
/** What the search for readers needs from outside the core. */
export interface ReaderRequest {
    readonly parseSql: SqlParser;
    /** The other checkouts to search. */
    readonly elsewhere: readonly Checkout[];
}
/** Gives each finding that is watched its readers, and under `accept-unread` accepts a removal that has none. */
export declare function findReaders({ judged, tables, notices }: Judgement, sides: Sides, request: ReaderRequest): Promise<ReaderSearch | undefined>;

import type { Reader, ReaderSearch } from '../rules/finding.js';
import type { OtherTables } from './catalog.js';
import type { QueryFile } from './files.js';
import type { SqlParser } from './queries/sqlparser/parse.js';
import type { Watch, WatchedTable } from './watch.js';
/** A reader whose owners are not yet known. */
export interface FoundReader extends Pick<Reader, 'line' | 'effect' | 'via' | 'defines'> {
    readonly source: QueryFile;
}
export interface SearchResult extends ReaderSearch {
    readonly readers: ReadonlyMap<Watch, readonly FoundReader[]>;
    /** The tables that a resolved query names. */
    readonly tablesRead: ReadonlySet<WatchedTable>;
    /** False if a file could not even be searched for words. */
    readonly isComplete: boolean;
}
/** Finds the queries that each watched column has, by resolving them with its table as it was and as it will be. */
export declare function searchReaders(files: readonly QueryFile[], tables: readonly WatchedTable[], others: OtherTables, parse: SqlParser): SearchResult;

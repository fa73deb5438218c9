import type { OtherTables } from './catalog.js';
import type { ColumnUse } from './effects.js';
import type { QueryFile } from './files.js';
import type { SqlParser } from './queries/sql/parse.js';
import type { Account } from './unresolved.js';
import type { Watch } from './watch.js';
import type { WatchedTable } from './watched-table.js';
/** A use of a column, with its file. */
export interface FoundUse extends ColumnUse {
    readonly source: QueryFile;
}
export interface SearchResult extends Pick<Account, 'unresolvedUses'> {
    readonly uses: ReadonlyMap<Watch, readonly FoundUse[]>;
    /** For each table, the files in which a resolved query names it. */
    readonly tablesRead: ReadonlyMap<WatchedTable, readonly QueryFile[]>;
}
/** Finds the queries that each watched column has, by resolving them with its table as it was and as it will be. */
export declare function searchReaders(files: readonly QueryFile[], tables: readonly WatchedTable[], others: OtherTables, parse: SqlParser): SearchResult;

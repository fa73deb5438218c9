import type { StoredColumn } from '../sql/expressions.js';
import type { Verdict } from './target.js';
/** The verdict of a table that cannot change a column in place. */
export declare function needsCopy(refusal: string): Verdict;
export declare function dropNotNull(column: StoredColumn): string | undefined;
/** The clauses of `ALTER TABLE` that rename a field. `parent` is empty, or ends with a dot. */
export declare function renameClauses(parent: string, oldName: string, newName: string): string[];
export declare function renameColumn(column: StoredColumn, newName: string): string | undefined;

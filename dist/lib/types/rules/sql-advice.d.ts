import type { StoredColumn } from '../targets/sql/expressions.js';
import type { Advice } from './finding.js';
export declare function sqlAdvice(kind: Advice['kind'], text: string, sql: string | undefined): Advice[];
export declare function routine(advice: readonly Advice[]): Advice[];
export declare function countPresent(column: StoredColumn): Advice[];
export declare function countNulls(column: StoredColumn): Advice[];
export declare function countLacking(column: StoredColumn): Advice[];
/** For a numeric or temporal column: the rows whose value the new type does not hold exactly. */
export declare function countMisfits(column: StoredColumn): Advice[];
/** How a query on the old type reads a column that now holds JSON text. */
export declare function readFromText(column: StoredColumn): Advice[];
/** How a query on JSON text reads a column that now has a type. */
export declare function readAsText(column: StoredColumn): Advice[];

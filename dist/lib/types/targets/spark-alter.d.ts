import type { SparkFormat } from './spark-format.js';
import type { StoredColumn } from './sql/expressions.js';
import type { Steps, TableChange, TableEffect } from './target.js';
export declare const IN_PLACE = "The table changes in place, and no stored value is touched.";
export declare const NEEDS_SPARK_4 = "It needs Spark 4.";
export declare function alterOnSpark(change: TableChange, format: SparkFormat): Steps;
/** The verdict of a table that cannot change a column in place. */
export declare function needsCopy(refusal: string): TableEffect;
export declare function dropNotNull(column: StoredColumn): string | undefined;
export declare function renameColumn(column: StoredColumn, newName: string): string | undefined;

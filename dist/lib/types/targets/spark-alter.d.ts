import type { SparkFormat } from './spark-format.js';
import type { Steps, TableChange } from './target.js';
export declare const IN_PLACE = "The table changes in place, and no stored value is touched.";
export declare const NEEDS_SPARK_4 = "It needs Spark 4.";
export declare function alterOnSpark(change: TableChange, format: SparkFormat): Steps;

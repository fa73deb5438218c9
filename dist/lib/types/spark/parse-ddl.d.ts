import { type SparkType, type StructType } from './types.js';
/** Reads a Spark DDL type, such as `array<decimal(12,2)>`, or a column list, such as `a INT NOT NULL, b STRING`. */
export declare function parseDdl(text: string): SparkType;
/** A table's column list. Unlike a type for JSON it may have `varchar`, which is a string to Spark. */
export declare function parseTableColumns(text: string): StructType;

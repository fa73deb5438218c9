import { type SparkType } from './types.js';
/** Reads a Spark DDL type, such as `array<decimal(12,2)>`, or a column list, such as `a INT NOT NULL, b STRING`. */
export declare function parseDdl(text: string): SparkType;

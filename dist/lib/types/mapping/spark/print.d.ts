import type { Json } from '../../documents/json.js';
import type { SparkType } from './types.js';
export declare const TYPE_FORMATS: readonly ["tree", "json", "ddl", "python", "scala", "monetdb"];
export type TypeFormat = (typeof TYPE_FORMATS)[number];
/** The text ends with a line break. `table` names the table of the `monetdb` format. */
export declare function printType(type: SparkType, format: TypeFormat, table?: string): string;
/** What Spark's `DataType.fromJson` reads. */
export declare function toSparkJson(type: SparkType): Json;

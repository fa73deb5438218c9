import { quoteName } from './names.js';
import type { SparkType, StructField } from './types.js';
/** Spark's simple string, `struct<a:bigint>`, never truncated. Names are quoted where DDL needs it, so it parses. */
export declare function simpleString(type: SparkType, quote?: typeof quoteName): string;
/** A type as SQL spells it: `STRUCT<a: BIGINT NOT NULL COMMENT 'x'>`. */
export declare function sqlType(type: SparkType): string;
/** A struct as the column list of `StructType.toDDL`; any other type as SQL spells it. */
export declare function toDdl(type: SparkType): string;
export declare function fieldDdl({ name, type, nullable, comment }: StructField, separator: string, quote?: typeof quoteName): string;
/** A Spark SQL string literal. Spark substitutes `${…}` even inside one, and a CI runner obeys `##[…]`, so both are escaped. */
export declare function sqlString(text: string): string;

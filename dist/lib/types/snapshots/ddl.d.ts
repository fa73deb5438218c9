import type { SparkType } from '../spark/types.js';
import type { Partition, Snapshot } from './snapshot.js';
/** `CREATE TABLE`, a list of columns, or a `STRUCT<…>`. */
export declare function fromDdl(text: string): Snapshot;
/** A type as `DESCRIBE`, `printSchema` and JSON write it, where the names inside a struct have no quotes. */
export declare function typeFromText(text: string, line: number): SparkType;
export declare function partitionFromText(text: string): Partition;

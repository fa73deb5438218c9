import type { SparkType, StructField } from '../spark/types.js';
import type { Partition, Snapshot } from './snapshot.js';
/** `CREATE TABLE`, a list of columns, or a `STRUCT<…>`. */
export declare function fromDdl(text: string): Snapshot;
/** A type as `DESCRIBE`, `printSchema` and JSON write it, where the names inside a struct have no quotes. */
export declare function typeFromText(text: string, line: number): SparkType;
/** `type` is the text of a column's type, as DDL or as JSON. */
export declare function lengthIn(type: string): Pick<StructField, 'hasLength'>;
export declare function partitionFromText(text: string): Partition;
export interface Row {
    readonly cells: readonly string[];
    readonly line: number;
}
/** The rows of what `show()` or a SQL shell prints. */
export declare function rowsOfGrid(text: string): Row[];
/** The rows of `DESCRIBE [EXTENDED]`: the columns, and then sections that each start with a `#`. */
export declare function fromDescription(rows: readonly Row[]): Snapshot;

import type { DriftError } from '../../support/errors.js';
import type { StructType } from '../spark/types.js';
/** One entry of `PARTITIONED BY`, such as `dt` or `bucket(16, id)`. */
export interface Partition {
    readonly column: readonly string[];
    readonly transform?: string | undefined;
    /** The number of buckets, or the width. */
    readonly size?: number | undefined;
}
/** The schema of a real table, and what else its text tells. */
export interface Snapshot {
    readonly type: StructType;
    /** What follows `USING`, in lower case. */
    readonly format?: string | undefined;
    /** Undefined for a form that does not tell, such as `printSchema`. */
    readonly partitions?: readonly Partition[] | undefined;
    /** The error for a word that stands where a type belongs, and is none that Spark has. */
    readonly misspelt?: (typeName: string) => DriftError | undefined;
    readonly clustering?: readonly (readonly string[])[] | undefined;
    /** Undefined for a form that does not tell. Iceberg's identifier fields are under `identifier-fields`. */
    readonly properties?: ReadonlyMap<string, string> | undefined;
    /** The columns that a generated column is computed from, as the text of each expression. */
    readonly generations?: readonly string[] | undefined;
}
export declare function partitionsBy(columns: readonly string[]): Partition[];
/** Open-source Delta lists them as JSON, with the path of each column. */
export declare function clusteringIn(json: string | undefined): string[][] | undefined;

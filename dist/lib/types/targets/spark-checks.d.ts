import type { SparkType } from '../mapping/spark/types.js';
import type { SparkFormat } from './spark-format.js';
import type { MigrationCheck, TableChange } from './target.js';
/** A type can change only from the one that the script expects, and values are converted only from that. */
export declare function typeChecks({ table, before, after, operations }: TableChange): MigrationCheck[];
/** SQL for the names and types in the text of a type that should be `expected`, whatever the order of its fields. */
export declare function typePieces(text: string, expected: SparkType): string;
/** Queries that Spark refuses when a name that the script gives is there already, or one that it relies on is not. */
export declare function nameChecks({ table, before, after, operations }: TableChange, { placesFields }: SparkFormat): MigrationCheck[];
/** An expression for the column at a path, and that path, by the names that the table has before it is altered. */
export declare function storedPlaceOf(root: SparkType, path: readonly string[]): {
    sql: string;
    path: string[];
};

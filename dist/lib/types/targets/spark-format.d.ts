import type { Operation } from '../diff/operations.js';
import type { AtomicType } from '../mapping/spark/types.js';
import type { MigrationCheck, Migrations, Storage, TableChange } from './target.js';
import type { Lacks } from './types.js';
/** What tells apart the formats that Spark's own SQL creates and alters. */
export interface SparkFormat extends Pick<Storage, 'notNull' | 'stored' | 'properties'> {
    readonly using: 'parquet' | 'delta' | 'iceberg';
    readonly lacks: Lacks;
    /** Names that no top-level column may have. */
    readonly metadataColumns?: readonly string[];
    whyCopyIsNeeded(operation: Operation, change: TableChange): string | undefined;
    /** Whether `ALTER TABLE` can put a field in a certain place, and reach inside a column. */
    readonly placesFields: boolean;
    /** The option with which a streaming reader goes on past an `UPDATE`. */
    readonly skipsUpdates?: string;
    /** What must be turned on before the table is altered, and what its owner should know. */
    preparation(change: TableChange): {
        readonly properties: readonly string[];
        readonly notes: readonly string[];
        readonly needsSpark4?: boolean;
        /** Queries that fail where the format would refuse one of the statements. */
        readonly checks?: readonly MigrationCheck[];
        /** No query can tell whether the table takes the statements, so they are tried on a clone first. */
        readonly isRehearsed?: boolean;
        /** Queries that fail where the statements have changed a value in the clone. */
        proofsOn?(clone: string): string[];
        /** No query can tell whether a NOT NULL may go, so all go in the first statement. */
        readonly relaxesAtOnce?: boolean;
        /** Statements that change no value, and fail where a later one would. */
        readonly trials?: readonly string[];
    };
    obstacleTo?(change: TableChange): string | undefined;
    dropping(statement: string): string;
}
export declare function sparkStorage(format: SparkFormat): Storage;
export declare function sparkMigrations(format: SparkFormat): Migrations;
/** For a format that alters all but two things in place: a new NOT NULL, and a type that it does not widen. */
export declare function copyUnlessWidened(widens: (from: AtomicType, to: AtomicType) => boolean): (operation: Operation) => string | undefined;

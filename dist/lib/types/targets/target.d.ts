import type { Hazard } from '../diff/change.js';
import type { ColumnSide } from '../diff/hazards.js';
import type { Operation } from '../diff/operations.js';
import type { Snapshot } from '../mapping/snapshots/snapshot.js';
import type { AtomicType, SparkType } from '../mapping/spark/types.js';
import type { Lineage } from './sql/conversion.js';
import type { StoredColumn } from './sql/expressions.js';
export declare const LEVELS: readonly ["breaking", "warning", "safe"];
export type Level = (typeof LEVELS)[number];
export declare const TARGET_NAMES: readonly ["spark", "parquet", "delta", "delta-widening", "iceberg", "monetdb"];
export type TargetName = (typeof TARGET_NAMES)[number];
/** What a table makes of a change, and the statements that it needs. */
export interface TableEffect {
    readonly level: Level;
    /** Why, for a change that Spark alone would take better. */
    readonly objection?: string;
    readonly text?: string;
    readonly sql?: string | undefined;
    /** The statements are those of the whole table's migration. */
    readonly needsCopy?: true;
}
export type Refusal = Omit<Hazard, 'refusedBy'>;
/** What a write with the new schema does to a table. Undefined from a method means that the table follows by itself. */
export interface Writes {
    retype(column: StoredColumn): TableEffect | undefined;
    add(column: StoredColumn): TableEffect | undefined;
    allowNull(column: StoredColumn): TableEffect | undefined;
    /** For a NOT NULL field that is gone. */
    removeRequired(column: StoredColumn): TableEffect | undefined;
    rename(column: StoredColumn, newName: string): TableEffect | undefined;
    reorder(): TableEffect | undefined;
    /** What becomes of stored rows that lack a column that is now required. */
    readonly onRequired: string;
}
/** What a table cannot store. */
export interface Storage {
    /** At one column, however that came to be. */
    refusals(site: ColumnSide): readonly Refusal[];
    /** The way to a name that it refuses. */
    nameRemedy(table: string): Omit<TableEffect, 'level'>;
    /** Why no table can have this type, if none can. */
    refusalOf(type: SparkType): string | undefined;
    /** Where it keeps NOT NULL. `unnested` is only where every parent is a NOT NULL struct. */
    readonly notNull: 'nowhere' | 'unnested' | 'anywhere';
    /** The type that it keeps in place of this one. */
    stored(type: AtomicType): AtomicType;
    /** What a new table of this type needs in `TBLPROPERTIES`. */
    properties(type: SparkType): string[];
}
/** A query that counts the stored rows that a migration puts at risk. */
export interface MigrationCheck {
    readonly text: string;
    /** Whether the migration needs a count of 0. Otherwise the count only informs. */
    readonly mustBeZero: boolean;
    readonly sql: string;
}
export interface Steps {
    /** What the statements assume, and what they cannot know. */
    readonly notes: readonly string[];
    readonly checks: readonly MigrationCheck[];
    readonly statements: readonly string[];
}
/** A table as it is and as it is to be, with the operations that lead from the one to the other. */
export interface TableChange extends Lineage {
    /** As SQL spells it. */
    readonly table: string;
    readonly operations: readonly Operation[];
    readonly snapshot: Snapshot | undefined;
}
/** How a table gets to a new schema. */
export interface Migrations {
    tableName(parts: readonly string[]): string;
    /** Why an operation takes a copy, as the end of a sentence about its column. Undefined when it works in place. */
    whyCopyIsNeeded(operation: Operation, change: TableChange): string | undefined;
    /** What the snapshot shows that would make the table refuse to be altered. */
    obstacleTo?(change: TableChange): string | undefined;
    alter(change: TableChange): Steps;
    copy(change: TableChange, copyName: string): Steps;
    /** A sentence on how to drop a column for good. */
    dropping(path: readonly string[], table: string): string;
}
/** All that is known of one table format. */
export interface Target {
    readonly name: Exclude<TargetName, 'spark'>;
    readonly writes: Writes;
    readonly storage: Storage;
    readonly migrations: Migrations;
}
/** For a change that a table takes with no ado. */
export declare function followsByItself(): undefined;

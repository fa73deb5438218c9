import type { HazardCheck } from '../diff/hazards.js';
import type { StoredType } from '../mapping/compare-types.js';
import type { Snapshot } from '../mapping/snapshots/snapshot.js';
import type { SparkType } from '../mapping/spark/types.js';
import type { Target, TargetName } from './target.js';
/** `spark` reads JSON files, and has no table. */
export declare function tableTargetsAmong(names: readonly TargetName[]): Target[];
/** Whether a removed field's column stays in one of the tables. Parquet files are often read with no table over them. */
export declare function keepsColumns(tables: readonly Target[]): boolean;
/** A table's name as a target's SQL spells it, or without a target as Spark's does. */
export declare function sqlNameOf(table: string | null, target?: Target): string;
/** Finds what any of the tables refuses. One refusal that several share is one hazard. */
export declare function refusalCheck(tables: readonly Target[]): HazardCheck;
/** How a snapshot's table stores each type. A snapshot that names its format settles which target's table it is. */
export declare function storedTypeIn({ format }: Pick<Snapshot, 'format'>, targets: readonly TargetName[]): StoredType;
interface NewTableColumns {
    readonly type: SparkType;
    /** What the columns alone do not settle. */
    readonly warnings: readonly string[];
}
/** The columns with which each of the targets creates a table that takes every valid row. */
export declare function forCreation(type: SparkType, targets: readonly TargetName[]): NewTableColumns;
export {};

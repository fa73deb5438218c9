import type { Budget } from './facts/budget.js';
import { type Mapped } from './graph.js';
import type { AtomicType, SparkType } from './spark/types.js';
/** Whether two graphs give the same Spark type, nullability aside. */
export declare function sameType(first: Mapped, second: Mapped, budget: Budget): boolean;
/** Whether `second` has each column of `first`, and `holds` for the two types at each. */
export declare function everyColumn(first: Mapped, second: Mapped, budget: Budget, holds: (left: Mapped, right: Mapped) => boolean): boolean;
/** Whether two types are the same, their children aside. */
export declare function sameOuterType(first: SparkType, second: SparkType): boolean;
/** The type that a table's format keeps in place of an atomic one. */
export type StoredType = (type: AtomicType) => AtomicType;
/** Whether a table's column has a type, its children aside. */
export declare function tableHasType(table: SparkType, ours: SparkType, stored: StoredType): boolean;
export interface TypeDifference {
    readonly path: readonly string[];
    readonly ours: SparkType;
    /** Undefined where the table lacks the column. */
    readonly table: SparkType | undefined;
}
/** Our columns that a table lacks or has with another type. Its further columns are no difference. */
export declare function compareWithStored(ours: SparkType, table: SparkType | undefined, stored: StoredType, path?: readonly string[]): TypeDifference[];

import type { SparkType, StructField } from './types.js';
/** A place in a type. Its path has `element` for an array's and `value` for a map's. */
export interface TypedColumn {
    readonly path: readonly string[];
    readonly type: SparkType;
    readonly field?: StructField;
}
/** The type itself and every column in it, parents first. */
export declare function columnsOf(type: SparkType, path?: readonly string[], field?: StructField): Generator<TypedColumn>;
/** The fields of a struct, or the one place inside an array or a map. */
export declare function childrenOf(type: SparkType): readonly StructField[];
export declare function typeAt(root: SparkType, path: readonly string[]): SparkType | undefined;
export declare function fieldAt(root: SparkType | undefined, path: readonly string[]): StructField | undefined;

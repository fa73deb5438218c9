import type { SchemaNode } from '../documents/node.js';
import { type Slot } from '../mapping/graph.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { SparkType, StructType } from '../spark/types.js';
export interface ColumnDifference {
    readonly column: string;
    /** `type`, `name` and `missing` fail. The other two are only told. */
    readonly kind: 'type' | 'name' | 'missing' | 'nullability' | 'table-only';
    /** The type in DDL, the name, or `nullable` or `not null`. Null on the side that lacks the column. */
    readonly mapped: string | null;
    readonly table: string | null;
}
/** A column of the mapping, and what the table has in its place. */
export interface Match {
    readonly column: string;
    readonly slot: Slot;
    readonly parent: Match | undefined;
    readonly table: SparkType | undefined;
}
export interface Comparison {
    readonly root: SchemaNode;
    readonly matches: readonly Match[];
    /** `at` is the column whose type would have to be another. */
    readonly differences: readonly (ColumnDifference & {
        readonly at: Match;
    })[];
}
export declare function isFailure({ kind }: ColumnDifference): boolean;
/** `storesSmallAsInt` is for Iceberg, which has no byte or short. */
export declare function compareColumns(schema: MappedSchema, table: StructType, storesSmallAsInt: boolean): Comparison;
/** A name without its case and separators. */
export declare function foldedName(name: string): string;

import type { SchemaNode } from '../../documents/node.js';
import type { StoredType } from '../../mapping/compare-types.js';
import type { MappedSchema } from '../../mapping/graph.js';
import { type Slot } from '../../mapping/graph.js';
import type { SparkType, StructType } from '../../mapping/spark/types.js';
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
export interface TableComparison {
    readonly root: SchemaNode;
    readonly matches: readonly Match[];
    /** `at` is the column whose type would have to be another. */
    readonly differences: readonly (ColumnDifference & {
        readonly at: Match;
    })[];
}
export declare function isFailure({ kind }: ColumnDifference): boolean;
export declare function compareColumns(schema: MappedSchema, table: StructType, storedType: StoredType): TableComparison;
/** A name without its case and separators. */
export declare function foldedName(name: string): string;

import type { StructField } from '../../mapping/spark/types.js';
import { type MapType, type SparkType, type StructType } from '../../mapping/spark/types.js';
/** A way in which a stored row does not go into the new table whole. */
export interface Risk {
    readonly kind: 'misfit' | 'null';
    readonly path: readonly string[];
    /** True for such a row. */
    readonly condition: string;
}
export interface Conversion {
    readonly sql: string;
    readonly risks: readonly Risk[];
}
/** A stored value: its SQL, its type, and the column that it belongs in. */
interface Value<T extends SparkType = SparkType> {
    readonly sql: string;
    readonly type: T;
    readonly path: readonly string[];
    /** How many lambdas are around it, which keeps their variables apart. */
    readonly depth: number;
}
/** The value in the new type. Where that cannot hold it, the expression fails. */
export declare function convert(value: Value, to: SparkType): Conversion;
/** One conversion for each field of `to`. Its risks hold only where the parent is not NULL. */
export declare function convertFields(parent: Value<StructType | MapType>, to: StructType): {
    members: string[];
    risks: Risk[];
};
/** A field of the migrated table, with what it takes over from the table as it is. */
export interface MigratedField extends StructField {
    readonly formerName?: string | undefined;
    /** It takes no values, though a column that was renamed may have had its name. */
    readonly isNew?: boolean | undefined;
    readonly fillFrom?: string | undefined;
}
export interface Lineage {
    readonly before: StructType;
    readonly after: StructType;
}
/** The field of `before` whose values go into `field`. */
export declare function sourceOf(before: StructType, { name, formerName, isNew, fillFrom }: MigratedField): StructField | undefined;
export {};

import { type MapType, type SparkType, type StructType } from '../spark/types.js';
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
export {};

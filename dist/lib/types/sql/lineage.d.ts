import type { StructField, StructType } from '../spark/types.js';
/** A field of the migrated table, with what it takes over from the table as it is. */
export interface Heir extends StructField {
    readonly formerName?: string | undefined;
    /** It takes no values, though a column that was renamed may have had its name. */
    readonly isNew?: boolean | undefined;
}
export interface Lineage {
    readonly before: StructType;
    readonly after: StructType;
}
/** The field of `before` whose values go into `field`. */
export declare function sourceOf(before: StructType, { name, formerName, isNew }: Heir): StructField | undefined;
/** The fields of `before` whose values go nowhere. */
export declare function removedFields(before: StructType, after: StructType): StructField[];

import type { MappedSchema } from '../mapping/mapper.js';
import type { StructField, StructType } from '../spark/types.js';
/** A field of the new schema, with what it takes over from the old one. */
export interface Heir extends StructField {
    readonly formerName?: string;
    /** It is required, but no stored row has it, so the table must let it be NULL. */
    readonly isUnfilled?: true;
}
export interface Lineage {
    readonly before: StructType;
    readonly after: StructType;
}
/** The field of `before` whose values go into `field`. */
export declare function sourceOf(before: StructType, { name, formerName }: Heir): StructField | undefined;
/** The fields of `before` whose values go nowhere. */
export declare function removedFields(before: StructType, after: StructType): StructField[];
/** Both schemas with all their columns, or undefined when they are too many. */
export declare function lineageOf(old: MappedSchema, next: MappedSchema): Lineage | undefined;

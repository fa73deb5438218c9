import type { Schema } from '../inventory/schema.js';
/** The columns of a schema once its `$ref`s are followed, the shallowest first. */
interface Columns {
    readonly names: ReadonlySet<string>;
    /** Each name with its type and whether it is nullable. */
    readonly typed: ReadonlySet<string>;
    /** Whether it has columns, or may have some that cannot be seen. */
    readonly mayHaveAny: boolean;
}
export declare function columnsIn(schema: Schema): Columns;
/** From 0 for no column in common to 1 for the same names. A schema with no columns is like nothing. */
export declare function likeness(first: Schema, second: Schema): number;
/** The share of the old columns that the new schema has with the same type. */
export declare function keptShare(before: Schema, after: Schema): number;
/** Equal for two schemas whose shallow columns have the same types. Undefined for one without columns. */
export declare function signatureOf(schema: Schema): string | undefined;
export {};

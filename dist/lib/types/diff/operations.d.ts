import type { SparkType, StructField, StructType } from '../mapping/spark/types.js';
import type { Link, Links } from './links.js';
/** What becomes of one column of a table. */
export type Operation = {
    readonly path: readonly string[];
} /** `follows` is the field before it in the new schema, or null for the first. */ & ({
    readonly kind: 'add';
    readonly field: StructField;
    readonly follows: string | null;
    readonly mayReplace?: string;
    /** The field beside it whose stored values it starts with. */
    readonly fillFrom?: string | undefined;
}
/** It newly says that it was `source`, but had a column of its own already. */
 | {
    readonly kind: 'fill';
    readonly source: string;
} | {
    readonly kind: 'move';
    readonly follows: string | null;
} | {
    readonly kind: 'rename';
    readonly to: string;
    /** It only makes way for another field, and gets this name in a later step. */
    readonly finalName?: string;
} | {
    readonly kind: 'retype';
    readonly from: SparkType;
    readonly to: SparkType;
} | {
    readonly kind: 'comment';
    readonly text: string | undefined;
} | {
    readonly kind: 'remove' | 'relax' | 'tighten' | 'unknown';
});
/** All that happens to a schema's columns, parents first. A path has the new name of each field that was renamed before. */
export interface ColumnOperations {
    /** Undefined for a new schema. */
    readonly before: StructType | undefined;
    readonly after: StructType;
    readonly operations: readonly Operation[];
}
/**
 * Reads the operations off the same links as the changes, but at every column: the list of changes is cut short where
 * definitions are shared. Undefined for a root that is no struct.
 */
export declare function listOperations(links: Links, root: Link): ColumnOperations | 'too large' | undefined;

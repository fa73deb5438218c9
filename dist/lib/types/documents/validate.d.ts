import type { SchemaNode } from './node.js';
export interface Violation {
    readonly node: SchemaNode;
    /** Completes a sentence that starts with the place. */
    readonly problem: string;
}
/** Where a schema repeats a key or breaks its draft's meta-schema, one entry a place. */
export declare function violationsOf(schema: SchemaNode): Violation[];

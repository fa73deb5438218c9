import type { SchemaDocument, SchemaNode } from './node.js';
export interface Violation {
    readonly node: SchemaNode;
    /** Completes a sentence that starts with the place. */
    readonly problem: string;
}
/** Where a document repeats a key or breaks its draft's meta-schema, one entry a place. */
export declare function violationsOf(document: SchemaDocument): Violation[];

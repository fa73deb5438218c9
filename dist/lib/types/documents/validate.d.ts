import { type Json } from './json.js';
import type { SchemaNode } from './node.js';
export interface Violation {
    readonly node: SchemaNode;
    /** Completes a sentence that starts with the place. */
    readonly problem: string;
}
/**
 * Where a schema repeats a key or breaks its draft's meta-schema, one entry a place.
 * To spare the meta-schema some members, give a `value` that leaves them out.
 */
export declare function findViolations(schema: SchemaNode, value?: Json): Violation[];

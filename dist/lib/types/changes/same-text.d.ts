import { type Json, type JsonPath } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
/** Holds the text of two schemas against each other, without making a node for what is in them. */
export declare class SameText {
    private readonly before;
    private readonly after;
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    private readonly differing;
    private readonly path;
    private readonly refs;
    constructor(before: SchemaNode, after: SchemaNode, 
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    differing: Map<Json, Json>);
    /** Where both have a `$ref`. Undefined when they differ. */
    refsIfSame(): JsonPath[] | undefined;
    private sameValue;
    private sameItems;
    private sameMembers;
    private sameMember;
    private sameBelow;
    private orderIn;
    private digitsIn;
}

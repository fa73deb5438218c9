import { type Json, type JsonPath } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { KeywordTest } from '../mapping/options.js';
export interface TextComparison {
    /** Where both have a `$ref`. Undefined when their texts differ. */
    readonly refs: readonly JsonPath[] | undefined;
    /** The keywords that differ and were passed over, as no mapping reads them. */
    readonly passed: ReadonlySet<string>;
}
/** Holds the text of two schemas against each other, without making a node for what is in them. */
export declare class SameText {
    private readonly before;
    private readonly after;
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    private readonly differing;
    private readonly isUnread;
    private readonly path;
    private readonly refs;
    private passed;
    constructor(before: SchemaNode, after: SchemaNode, 
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    differing: Map<Json, Json>, isUnread: KeywordTest);
    compare(): TextComparison;
    /** `holdsNames` is for an object such as `properties`, where a key like `title` is no keyword. */
    private sameValue;
    private sameItems;
    private sameMembers;
    private sameMember;
    private sameBelow;
    private orderIn;
    private digitsIn;
}

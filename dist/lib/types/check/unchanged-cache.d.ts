import { Unchanged } from '../changes/unchanged.js';
import type { SchemaNode } from '../documents/node.js';
import type { Schema } from '../inventory/schema.js';
import type { Side } from '../sides/side.js';
/** Lets the comparisons of a run share what they found to be the same on both sides. */
export declare class UnchangedCache {
    private readonly head;
    private readonly inPlace;
    /** For the schemas of one file that has moved or has a new version. */
    private readonly moved;
    constructor(head: Side);
    between(side: Side, before: SchemaNode, after: SchemaNode): Unchanged;
    /** Lets go of the nodes of a file that is one schema, once that is compared. */
    release({ side, file }: Schema): void;
}

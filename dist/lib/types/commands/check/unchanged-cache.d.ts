import { Unchanged } from '../../diff/unchanged.js';
import type { SchemaNode } from '../../documents/node.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
/** Lets the comparisons of a run share what they found to be the same on both sides. */
export declare class UnchangedCache {
    private readonly head;
    private readonly inPlace;
    /** For the schemas of one file that has moved or has a new version. */
    private readonly moved;
    constructor(head: Side);
    between(side: Side, before: SchemaNode, after: SchemaNode): Unchanged;
    /** Lets go of the nodes of each of a pair's files that is one schema. */
    release({ before, after }: Pair): void;
}

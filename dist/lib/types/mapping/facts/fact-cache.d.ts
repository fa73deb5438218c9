import type { SchemaNode } from '../../documents/node.js';
import type { Facts } from './facts.js';
/**
 * Remembers the facts of each schema. Schemas can apply one another in a loop, as a subtype that extends its own union
 * does. Where such a loop is cut depends on where it was entered, so what is read inside it serves only that entry.
 */
export declare class FactCache {
    private readonly finished;
    private readonly open;
    /** What was read inside a loop that is still open, each with the depth that the loop comes back to. */
    private readonly inLoops;
    private loopDepth;
    recall(node: SchemaNode, read: () => Facts): Facts;
    /** Whether `target` is being read already, so that following a `$ref` to it would never end. */
    loopsBackTo(target: SchemaNode): boolean;
    private readAnew;
    /** Forgets what was read inside the loop, which is all but the first `earlier` entries. */
    private closeLoop;
}

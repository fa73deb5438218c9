import type { Resolver } from '../documents/resolver.js';
import type { Slot } from '../mapping/graph.js';
/** Finds the schemas whose text, and all that it refers to, is the same on both sides. Most of a large schema is. */
export declare class Unchanged {
    private readonly resolvers;
    private readonly twins;
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    private readonly differing;
    constructor(resolvers: readonly [before: Resolver, after: Resolver]);
    covers({ alternatives: old }: Slot, { alternatives: next }: Slot, only?: 'without-refs'): boolean;
    private isSame;
    private twinsOf;
    /** False when the two are already known to differ. */
    private followRefs;
    private refsIfSameText;
    private sameText;
    private sameMembers;
}

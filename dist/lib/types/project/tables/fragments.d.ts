import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pairer.js';
import type { Tables } from './tables.js';
/** Knows the files whose root other schemas referred to at the base. Each of those schemas is among the pairs, as it is affected too. */
export declare class Fragments {
    private readonly found;
    private readonly tables;
    private readonly suspects;
    private readonly aliases;
    private readonly byOldFile;
    /** The files whose root the schemas that were there already now take columns from. */
    private readonly usedAtHead;
    private readonly referrers;
    private readonly rootReferrers;
    private readonly known;
    private readonly resolved;
    constructor(found: Pairs, tables: Tables);
    /** For a shared file that `tables` does not name: the schemas that take columns from it and are no fragments. */
    usersOf(pair: Pair): Pair[];
    /** A file that only lists events, or that extends its own earlier version, makes no fragment of them. */
    private takers;
    isNewFragment(added: Pair): boolean;
    /** Files that referred only to one another, and go together, were whole schemas. */
    wasFragment(removed: Pair): boolean;
    /** The schemas that reach a file's root. An event that only lends out one of its definitions still has rows of its own. */
    private above;
    /** Only the files whose text names this one are resolved, and each once. */
    private referrersOf;
}

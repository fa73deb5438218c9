import type { SchemaNode } from '../documents/node.js';
/** What tells a removed or an added schema from others, by the path that it is known by. */
export interface Evidence {
    /** Undefined when it cannot be parsed. */
    rootOf(path: string): SchemaNode | undefined;
    textOf(path: string): string | undefined;
    /** For a schema that is known by a name in whichever file it stands, and shares that name with none of its side. */
    nameOf?(path: string): string | undefined;
}
/** Pairs removed schemas with added ones, the surest evidence first. */
export declare class Moves {
    private readonly base;
    private readonly head;
    /** New path → old path. */
    readonly origins: Map<string, string>;
    /** The new paths for whose move nothing but likeness speaks. */
    readonly guesses: Set<string>;
    readonly removed: Set<string>;
    readonly added: Set<string>;
    constructor(removed: Iterable<string>, added: Iterable<string>, base: Evidence, head: Evidence);
    pair(from: string, to: string): void;
    findCertain(): void;
    /** A name is common enough to be taken anew, so most of the properties must stay too. */
    findNamesakes(): void;
    findLikely(): void;
    /** Two versions of one schema are no move, even if they are alike: a third may lie between them. */
    private pairBy;
    /** Events of one team share their envelope, so what they call themselves counts. */
    private claimToDiffer;
    private pairBySimilarity;
}

import type { Side } from './side.js';
/** Pairs removed schemas with added ones, the surest evidence first. */
export declare class Moves {
    private readonly base;
    private readonly head;
    /** New path → old path. */
    readonly origins: Map<string, string>;
    readonly removed: Set<string>;
    readonly added: Set<string>;
    constructor(removed: readonly string[], added: readonly string[], base: Side, head: Side);
    pair(from: string, to: string): void;
    findCertain(): void;
    findLikely(): void;
    private pairBy;
    private pairBySimilarity;
}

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
    /** Two versions of one schema are no move, even if they are alike: a third may lie between them. */
    private pairBy;
    /** Events of one team share their envelope, so what they call themselves counts. */
    private claimToDiffer;
    private pairBySimilarity;
}

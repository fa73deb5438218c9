import type { Located } from './pair.js';
import type { Wishes } from './wishes.js';
/** Knows which definitions of a bundle are reached from a schema of another file that is checked. Those are judged there. */
export declare class Libraries {
    private readonly checked;
    private readonly wishes;
    private readonly uses;
    constructor(checked: readonly Located[], wishes: Wishes);
    isUsed({ side, file, part }: Located): boolean;
    private findUses;
    private schemasIn;
}

import type { Located } from './pair.js';
/** Knows which definitions of a bundle the other files that are being checked refer to. Those are judged there. */
export declare class Libraries {
    private readonly checked;
    /** By the id of each node that a `$ref` leads to, and by its file, the other files that have such a `$ref`. */
    private readonly users;
    constructor(checked: readonly Located[]);
    isUsed({ side, file, part }: Located): boolean;
    private findUsers;
}

import type { Repository } from '../git/repository.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
interface Range {
    /** Undefined when nothing came before, as in a repository's first push. */
    readonly base: string | undefined;
    readonly head: string;
    /** The tip of what it merges into, where `base` is only where it forked off. */
    readonly target?: string;
}
/** The two commits to compare: the change, and what it merges into. */
export declare function findRange(repository: Repository, event: Event, inputs: Inputs): Promise<Range>;
export {};

import type { Revision } from '../documents/revisions/revision.js';
import type { Repository } from '../host/git/repository.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
/** What to compare, by the inputs and the event. `baseBranch` is what a pull request merges into now. */
export declare function findRange(repository: Repository, event: Event, inputs: Inputs, baseBranch: string | undefined): Promise<CommitRange>;
/** The pull request of a merge group, by itself. */
export declare function queuedRange(repository: Repository, event: Event): Promise<CommitRange>;
/** The two commits to compare: the change, and what it merges into. */
export interface CommitRange {
    /** Undefined when nothing came before, as in a repository's first push. */
    readonly base: string | undefined;
    readonly head: string;
    /** The files of a merge that has no commit, in place of those of `head`. */
    readonly merged?: Revision;
    /** The tip of what it merges into, where `base` is only where it forked off. */
    readonly target?: string;
    /** Another attempt of this run would find the same two. */
    readonly isPinned?: boolean;
    readonly notices?: readonly string[];
}
export declare function fetched(repository: Repository, id: string, via?: string): Promise<string>;

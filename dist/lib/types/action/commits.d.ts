import type { Repository } from '../git/repository.js';
import type { Revision } from '../revisions/revision.js';
/** The two commits to compare: the change, and what it merges into. */
export interface Range {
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
export declare function forkOf(repository: Repository, head: string, ...tips: readonly string[]): Promise<Range>;
/** What is missing on the remote or cannot be fetched is undefined, for callers that have another way. */
export declare function ifAvailable<T>(answer: Promise<T>): Promise<T | undefined>;
export declare function fetched(repository: Repository, id: string, via?: string): Promise<string>;
/** As the remote has it now; failing that, as the checkout has it. */
export declare function branchTip(repository: Repository, branch: string | undefined): Promise<string | undefined>;

import { type Repository } from './repository.js';
/** What a change merges into. */
export interface Targets {
    /** The one that is most current comes first. */
    readonly tips: readonly string[];
    /** Why they may be behind the remote. */
    readonly doubt?: string;
}
/** A base that the user named. In CI, a branch is what the remote has now. */
export declare function namedTargets(repository: Repository, name: string): Promise<Targets>;
/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
export declare function defaultTargets(repository: Repository): Promise<Targets>;
/** Where `head` forked from `targets`; the first target when they share no history. A shallow clone is deepened. */
export declare function mergeBase(repository: Repository, head: string, targets: readonly string[]): Promise<string>;
export declare function isAncestor(repository: Repository, commit: string, of: string): Promise<boolean>;

import { type Repository } from './repository.js';
/** Undefined before the first commit. */
export declare function currentCommit(repository: Repository): Promise<string | undefined>;
/** The commit that the user named, with no process if that is a plain branch. */
export declare function namedCommit(repository: Repository, name: string): Promise<string>;
/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
export declare function defaultBranchTips(repository: Repository): Promise<string[]>;
/** Where `head` forked from `targets`; the first target when they share no history. A shallow clone is deepened. */
export declare function mergeBase(repository: Repository, head: string, targets: readonly string[]): Promise<string>;

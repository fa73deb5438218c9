import type { Repository } from './repository.js';
interface Branch {
    readonly id: string;
    /** The branch that a symbolic ref stands for. */
    readonly target: string | undefined;
    readonly isCurrent: boolean;
}
/** Local and remote branches, by full name. */
type Branches = ReadonlyMap<string, Branch>;
export declare function listBranches({ git }: Repository): Promise<Branches>;
/** Undefined before the first commit. */
export declare function currentCommit(repository: Repository, branches: Branches): Promise<string | undefined>;
/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
export declare function defaultBranchTips(repository: Repository, refs: Branches): Promise<string[]>;
/** Where `head` forked from `targets`; the first target when they share no history. A shallow clone is deepened. */
export declare function mergeBase(repository: Repository, head: string, targets: readonly string[]): Promise<string>;
export {};

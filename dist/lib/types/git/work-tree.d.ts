import type { Revision } from '../revisions/revision.js';
import type { Repository } from './repository.js';
/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out.
 */
export declare class WorkTree {
    private readonly repository;
    private readonly index;
    constructor(repository: Repository);
    /** Its id is HEAD's when nothing differs, unless it may stay `isAnonymous`, which saves a process. */
    revision(head: () => Promise<string | undefined>, isAnonymous: boolean): Promise<Revision>;
    /** A commit that the work tree is likely to have most files in common with. */
    ancestor(commit: string): Promise<Revision>;
    private isAllCommitted;
}

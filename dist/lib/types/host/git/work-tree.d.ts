import type { Revision } from '../../documents/revisions/revision.js';
import type { Repository } from './repository.js';
/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out.
 */
export declare class WorkTree {
    private readonly repository;
    private readonly index;
    constructor(repository: Repository);
    /** Its id is that of the commit `head` when nothing differs from that. */
    revision(head: Promise<string | undefined>): Promise<Revision>;
    /** What a commit would hold now. */
    staged(head: Promise<string | undefined>): Promise<Revision>;
    /** A commit that the work tree is likely to have most files in common with. */
    ancestor(commit: string): Promise<Revision>;
}

import type { Revision } from '../revisions/revision.js';
import { type Repository } from './repository.js';
/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out. Its id is HEAD's when nothing differs,
 * unless it may stay `isAnonymous`, which saves a process.
 */
export declare function workTreeRevision(repository: Repository, head: () => Promise<string | undefined>, isAnonymous: boolean): Promise<Revision>;

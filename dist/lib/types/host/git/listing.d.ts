import type { FileEntry } from '../../documents/revisions/revision.js';
import type { Git } from './process.js';
/** By path. A submodule has no entry of a file. */
export type Files = ReadonlyMap<string, FileEntry | undefined>;
export interface Index {
    readonly files: Files;
    /** The paths that are untracked, unmerged, or on disk not as the index has them. */
    readonly stale: ReadonlySet<string>;
    readonly unmerged: ReadonlySet<string>;
}
export declare function listTree(git: Git, commit: string): Promise<Files>;
export declare function listIndex(git: Git): Promise<Index>;
/**
 * The files of `commit`, from those of a later commit, or without one of the index.
 * In a large repository, undoing the few differences is far quicker than a second listing.
 */
export declare function listByDifference(git: Git, commit: string, later: {
    readonly commit?: string;
    readonly files: Promise<Files>;
}): Promise<Files>;
export declare function hasStagedChanges(git: Git, commit: string): Promise<boolean>;
/** The files that `git add --intent-to-add` put into the index, empty. A commit leaves them out. */
export declare function listIntended(git: Git): Promise<string[]>;

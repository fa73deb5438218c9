import type { Revision } from '../revisions/revision.js';
/** The files under `root` as they are on disk, read when asked for. Listing starts at `near` and widens. */
export declare function folderRevision(id: string, root: string, near: string): Revision;

import type { Revision } from '../../documents/revisions/revision.js';
/** The files under `root` as they are on disk, read when asked for. With `near`, a listing starts there, widens, and may stop early. */
export declare function folderRevision(id: string, root: string, near?: string): Revision;

import type { Revision } from './revision.js';
/** The symlinks to each folder. */
export type FolderLinks = ReadonlyMap<string, readonly string[]>;
/** The regular file behind `path`. Undefined when there is none, or when a link leads out of the repository. */
export declare function realPath(revision: Revision, path: string): string | undefined;
export declare function linksIn(revision: Revision): string[];
/** The links that lead to no file, and so perhaps to a folder; but not to one above them, which holds everything. */
export declare function folderLinksIn(revision: Revision): Promise<FolderLinks>;

import type { Revision } from './revision.js';
/** The regular file behind `path`. Undefined when there is none, or when a link leads out of the repository. */
export declare function realPath(revision: Revision, path: string): string | undefined;

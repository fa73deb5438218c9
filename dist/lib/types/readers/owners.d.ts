import type { Revision } from '../documents/revisions/revision.js';
export type Owners = (path: string) => readonly string[];
/** Reads a revision's CODEOWNERS. In each of GitLab's sections the last match wins, and a file without sections is one. */
export declare function loadOwners(revision: Revision): Promise<Owners>;

import type { Revision } from '../documents/revisions/revision.js';
export type Owners = (path: string) => readonly string[];
/** Reads a revision's CODEOWNERS by GitHub's rules. */
export declare function loadOwners(revision: Revision): Promise<Owners>;

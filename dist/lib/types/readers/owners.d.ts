import type { Revision } from '../revisions/revision.js';
export type Owners = (path: string) => readonly string[];
/** Reads a revision's CODEOWNERS by GitHub's rules. */
export declare function ownersIn(revision: Revision): Promise<Owners>;

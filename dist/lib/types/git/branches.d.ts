import type { LocalGit } from './process.js';
import { type Ref } from './ref-files.js';
/** HEAD and the local and remote branches, from git's files where those are plain. */
export declare class Branches {
    private readonly git;
    private readonly files;
    private readonly listed;
    constructor(git: LocalGit);
    /** By full name. A detached HEAD may go unfound. */
    find(name: string): Promise<Ref | undefined>;
    mayBeTracking(): Promise<boolean>;
    /** The commit of a name, where the files show that git would take it for a branch. A tag may need peeling. */
    evidentTip(name: string): string | undefined;
}

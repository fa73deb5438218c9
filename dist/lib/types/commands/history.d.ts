import type { Revision } from '../documents/revisions/revision.js';
export interface Tag {
    readonly name: string;
    readonly commit: string;
}
export interface Commit {
    readonly id: string;
    /** YYYY-MM-DD. */
    readonly date: string;
    /** The first one. */
    readonly parent: string | undefined;
    readonly subject: string;
    readonly files: readonly string[];
}
/** What the core needs to know of a repository's past. A time is in seconds since 1970. */
export interface History {
    /** Unless `mustBeCurrent`, those of a full clone stand in when its remote cannot be asked. */
    tags(mustBeCurrent?: boolean): Promise<readonly Tag[]>;
    /** When each tag was made, by name. One that is not annotated has the time of its commit. */
    tagTimes(): Promise<ReadonlyMap<string, number>>;
    /** Local and remote ones, without the remote's name. */
    branches(): Promise<readonly Tag[]>;
    resolve(ref: string): Promise<string>;
    /** The commit itself is among them. */
    ancestorsOf(commit: string): Promise<ReadonlySet<string>>;
    /** YYYY-MM-DD. */
    dateOf(commit: string): Promise<string>;
    timeOf(commit: string): Promise<number>;
    /** Where a branch stood at a time, going by first parents. For a branch that is younger, its first commit. */
    commitAt(tip: string, time: number): Promise<string>;
    /** The last first-parent commit up to `tip` that changed a file, and did not merely move it. */
    lastChange(tip: string, path: string): Promise<string | undefined>;
    /** New path → old path, through every rename in the first-parent commits that `to` has and `from` lacks. */
    renames(from: string, to: string): Promise<ReadonlyMap<string, string>>;
    revision(commit: string): Promise<Revision>;
    /** The first-parent commits after `from` up to `to`, oldest first. A merge stands for its whole pull request. */
    commits(from: string | undefined, to: string): Promise<readonly Commit[]>;
}

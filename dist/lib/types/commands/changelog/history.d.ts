import type { Revision } from '../../documents/revisions/revision.js';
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
/** What a changelog needs to know of a repository's past. */
export interface History {
    tags(): Promise<readonly Tag[]>;
    resolve(ref: string): Promise<string>;
    /** The commit itself is among them. */
    ancestorsOf(commit: string): Promise<ReadonlySet<string>>;
    /** YYYY-MM-DD. */
    dateOf(commit: string): Promise<string>;
    revision(commit: string): Promise<Revision>;
    /** The first-parent commits after `from` up to `to`, oldest first. A merge stands for its whole pull request. */
    commits(from: string | undefined, to: string): Promise<readonly Commit[]>;
}

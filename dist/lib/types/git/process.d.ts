import { DriftError } from '../errors.js';
import { GitFolder } from './folder.js';
export interface Access {
    /** On a runner, what a checkout lacks may be fetched even into a full clone. */
    readonly isRunner?: boolean | undefined;
    readonly isTrusted?: boolean | undefined;
    /** For fetching from `serverUrl`, when the checkout kept no credentials. */
    readonly token?: string | undefined;
    readonly serverUrl?: string | undefined;
}
export declare class GitError extends DriftError {
}
/**
 * Runs git's local, read-only commands. simple-git serves the remote ones; here it would buffer every blob
 * and wait 50 ms after each command that prints nothing.
 */
export declare class LocalGit {
    readonly root: string;
    readonly config: readonly string[];
    readonly folder: GitFolder | undefined;
    private readonly env;
    constructor(root: string, { isTrusted }: Access);
    text(args: readonly string[], input?: string): Promise<string>;
    lines(args: readonly string[], input?: string): Promise<string[]>;
    /** Hands over NUL-terminated records while git is still writing, which in a large repository takes a while. */
    records(args: readonly string[], onRecord: (record: string) => void): Promise<void>;
    /** For commands that print little, and answer "none" by exiting 1. Waiting for them costs less than streams do. */
    linesOrNone(args: readonly string[]): string[];
    stream(args: readonly string[], input: string | undefined, onData: (chunk: Buffer) => void): Promise<void>;
    private withSettings;
}
/** The line of git's output that says what went wrong, with no credentials in it. */
export declare function gist(output: string): string;

import { DriftError } from '../../support/errors.js';
export interface Access {
    /** On a runner, what a checkout lacks may be fetched even into a full clone. */
    readonly isRunner?: boolean | undefined;
    /** A workspace that CI reuses may have old refs, so a base is looked up on the remote. */
    readonly mayBeStale?: boolean | undefined;
    readonly isTrusted?: boolean | undefined;
    /** For fetching from `serverUrl`, when the checkout kept no credentials. */
    readonly token?: string | undefined;
    readonly serverUrl?: string | undefined;
}
interface Extras {
    readonly input?: string | undefined;
    readonly config?: readonly string[] | undefined;
    /** For a command that talks to a remote: how long it may stay silent. */
    readonly patienceMs?: number | undefined;
}
export declare class GitError extends DriftError {
}
/** Runs git in one repository. */
export declare class Git {
    readonly root: string;
    private readonly access;
    private readonly plainEnv;
    constructor(root: string, access: Access);
    /** Each as `key=value`. */
    readonly settings: () => Promise<string[]>;
    /** Every command gets the token, since in a partial clone any may fetch. It is in no argument list and no file. */
    private readonly env;
    /** A command that answers "none" by exiting 1 without a complaint, as `merge-base` does, gives no text. */
    text(args: readonly string[], extras?: Extras): Promise<string>;
    private run;
    lines(args: readonly string[]): Promise<string[]>;
    /** Hands over NUL-terminated records while git is still writing, which in a large repository takes a while. */
    records(args: readonly string[], onRecord: (record: string) => void): Promise<void>;
    /** For listings and blobs, all of which simple-git would hold in memory as text. */
    stream(args: readonly string[], input: string | undefined, onData: (chunk: Buffer) => void): Promise<void>;
}
/** Windows looks for a program in the child's own folder first, which would run a `git.exe` from the checked repository. */
export declare function programOnPath(name: string, searchPath: string): string;
export {};

import { type Access, type LocalGit } from './process.js';
/** The remote that a checkout came from. Nothing here creates or moves a ref. */
export declare class Remote {
    private readonly git;
    private readonly access;
    constructor(git: LocalGit, access: Access);
    private readonly settings;
    name(): string | undefined;
    /** Whether this is a partial clone, whose blobs may still be on the remote. */
    holdsBlobs(): boolean;
    /** `wanted` holds object ids or full ref names. */
    fetch(wanted: readonly string[], options: readonly string[]): Promise<void>;
    fetchBlobs(ids: readonly string[]): Promise<void>;
    /** Ref name → commit id, with annotated tags peeled. */
    list(patterns: readonly string[]): Promise<Map<string, string>>;
    private requiredName;
    private run;
    /** In the environment of one process, the token is in no argument list and no file. */
    private credentials;
}

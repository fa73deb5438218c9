import { type Git } from './process.js';
/** The remote that a checkout came from. Nothing here creates or moves a ref. */
export declare class Remote {
    private readonly git;
    constructor(git: Git);
    name(): Promise<string | undefined>;
    /** Whether the clone leaves out branches or tags, as one that was shallow still does. */
    isNarrowed(): Promise<boolean>;
    /** Whether this is a partial clone, whose objects may still be on the remote. */
    holdsObjects(): Promise<boolean>;
    /** `wanted` holds object ids or full ref names. */
    fetch(wanted: readonly string[], options: readonly string[]): Promise<void>;
    fetchBlobs(ids: readonly string[]): Promise<void>;
    /** Ref name → commit id, with annotated tags peeled. */
    list(patterns: readonly string[], options?: readonly string[]): Promise<Map<string, string>>;
    private requiredName;
}
/** Reads what `ls-remote` and `show-ref` print. The line of a peeled tag follows that of the tag, and takes its place. */
export declare function refsListedIn(output: string): Map<string, string>;

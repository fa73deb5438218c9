import type { Content, Revision } from '../../documents/revisions/revision.js';
import { Blobs } from './blobs.js';
import { type Files } from './listing.js';
import { type Access, Git } from './process.js';
import { Remote } from './remote.js';
export declare function isCommitId(text: string): boolean;
/** A git repository, read without touching its work tree, index or refs. */
export declare class Repository {
    readonly root: string;
    readonly access: Access;
    readonly git: Git;
    readonly remote: Remote;
    readonly blobs: Blobs;
    /** The parents of each commit that was found, where git has them: a shallow clone's edge has none. */
    private readonly localParents;
    private readonly listings;
    constructor(root: string, access: Access);
    isShallow(): Promise<boolean>;
    /** HEAD, and the other parent of a merge in progress. None before the first commit. */
    checkedOut(): Promise<string[]>;
    /** Whether a name that is unknown here should be looked for on the remote. A laptop's full clone stays offline.
     * A CI job may have fetched only its own ref, with a history too short to be shallow.
     */
    readonly isIncomplete: () => Promise<boolean>;
    find(ref: string): Promise<string | undefined>;
    /** The commit of a ref, fetched if this checkout lacks it. */
    resolve(ref: string): Promise<string>;
    /** The commit that a branch or tag has on the remote now. */
    fetchRef(ref: string): Promise<string | undefined>;
    /** `via` is a ref that leads to it, for servers that refuse a bare id. */
    fetchCommit(id: string, via?: string): Promise<string | undefined>;
    /** Extends a shallow clone's history behind `commits`, by a fetch option such as `--deepen=50`. */
    deepen(commits: readonly string[], option: string): Promise<void>;
    /** From the commit object itself, which still names them at the edge of a shallow clone. */
    parentsOf(commit: string): Promise<readonly string[]>;
    revision(commit: string, list?: () => Promise<Files>): Promise<Revision>;
    /** The files that merging `head` into `target` gives, under the id of `head`. Undefined on a conflict, and before git 2.38. */
    merged(target: string, head: string): Promise<Revision | undefined>;
    /** A commit that `later` is likely to have most files in common with. */
    ancestor(commit: string, later: string): Promise<Revision>;
    /** A revision whose content ids are blob ids, except for the files that `others` reads. */
    revisionOf(id: string, entries: Files, commit: string, others?: Map<string, () => Content>): Revision;
    private hintAtRemote;
    private filesOf;
    private fetchAncestor;
}

import type { SchemaNode } from './node.js';
import type { DocumentStore } from './store.js';
/** URL prefix → folder, relative to the repository's root. */
export type RefFolders = Readonly<Record<string, string>>;
/** Follows `$ref`s inside one revision. It never reaches the network or leaves the repository. */
export declare class Resolver {
    private readonly store;
    /** The files that some other file was seen to refer to. */
    readonly referencedFiles: Set<string>;
    /** The longest prefix first. */
    private readonly folders;
    private readonly paths;
    private readonly urls;
    private readonly claims;
    constructor(store: DocumentStore, folders: RefFolders);
    /** The same node for the same target. Throws when the file that it points to cannot be read. */
    resolve(ref: SchemaNode): SchemaNode | undefined;
    /** The schema that the part before `#` names. */
    resourceOf(ref: SchemaNode): SchemaNode | undefined;
    private find;
    private locate;
    /** Airbyte's connectors write their paths from there. */
    private inShared;
    private byPath;
    private inMappedFolder;
    /** A full URL for a neighbour that declares no `$id` itself. */
    private besideOwnAddress;
    private byId;
    private mayClaim;
    private openFile;
}

import type { Config } from '../config/config.js';
import type { SchemaNode } from '../documents/node.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { Mapper } from '../mapping/mapper.js';
import type { Revision } from '../revisions/revision.js';
/** A regular file on one side. */
export interface Located {
    readonly side: Side;
    readonly file: string;
}
/** One revision, ready to be read and mapped by its own config. */
export declare class Side {
    readonly revision: Revision;
    readonly config: Config;
    readonly store: DocumentStore;
    readonly mapper: Mapper;
    private readonly linkTargets;
    constructor(revision: Revision, config: Config, isReadable: (path: string) => boolean, cache: ContentCache);
    has(path: string): boolean;
    isLink(path: string): boolean;
    /** The file that a link leads to, if it leads to one. */
    linkTarget(link: string): string | undefined;
    isLoadable(path: string): boolean;
    loadablePaths(except?: ReadonlySet<string>): string[];
    /** The files that are named as one of these addresses ends. */
    namesakesOf(addresses: readonly string[]): string[];
    /** What a file may refer to outside itself; nothing if it is not here or cannot be read. */
    addressesIn(file: string): readonly string[];
    /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
    targetsOf(file: string, refsIn: (root: SchemaNode) => SchemaNode[]): (string | undefined)[];
    canMap(file: string): boolean;
    holdsSchema(file: string): boolean;
}

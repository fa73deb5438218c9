import type { Config } from '../config/config.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { Mapper } from '../mapping/mapper.js';
import type { Revision } from '../revisions/revision.js';
/** One revision, ready to be read and mapped by its own config. */
export declare class Side {
    readonly revision: Revision;
    readonly config: Config;
    readonly store: DocumentStore;
    readonly mapper: Mapper;
    constructor(revision: Revision, config: Config, isReadable: (path: string) => boolean, cache: ContentCache);
    has(path: string): boolean;
    isLink(path: string): boolean;
    /** The file that a link leads to, if it leads to one. */
    linkTarget(link: string): string | undefined;
    isLoadable(path: string): boolean;
    loadablePaths(): string[];
    /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
    targetsOf(file: string): (string | undefined)[];
    canMap(file: string): boolean;
    holdsSchema(file: string): boolean;
}

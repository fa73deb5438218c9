import type { Config } from '../config/config.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { Mapper } from '../mapping/mapper.js';
import type { Revision } from '../revisions/revision.js';
/** Which files a config takes for schemas, as far as their paths tell. */
export declare class Selection {
    private readonly config;
    private readonly scope;
    private readonly isListed;
    private readonly isNamed;
    private readonly isExcluded;
    constructor(config: Config, scope: string);
    /** `by-content` when only a look inside can tell. */
    verdict(path: string): 'schema' | 'by-content' | 'no';
    lists(path: string): boolean;
}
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
    holdsSchema(file: string): boolean;
}

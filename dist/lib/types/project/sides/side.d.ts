import type { Revision } from '../../documents/revisions/revision.js';
import { type ContentCache, DocumentStore } from '../../documents/store.js';
import type { MappingOptions } from '../../mapping/options.js';
import type { Config } from '../config/config.js';
import type { Container } from '../containers/container.js';
import { Mapper } from './mapper.js';
/** One revision, ready to be read and mapped by its own config. */
export declare class Side {
    readonly revision: Revision;
    readonly config: Config;
    private readonly isReadable;
    private readonly cache;
    readonly store: DocumentStore;
    readonly mapper: Mapper;
    private readonly containers;
    private readonly linkTargets;
    constructor(revision: Revision, config: Config, isReadable: (path: string) => boolean, cache: ContentCache);
    withOptions(options: MappingOptions): Side;
    has(path: string): boolean;
    isLink(path: string): boolean;
    /** The file that a link leads to, if it leads to one. */
    linkTarget(link: string): string | undefined;
    /** The regular file that a path is or leads to, if it can be read. */
    fileAt(path: string): string | undefined;
    isLoadable(path: string): boolean;
    readonly loadablePaths: () => readonly string[];
    /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
    targetsOf(file: string): (string | undefined)[];
    /** Undefined for a file that is one schema, or none, or cannot be parsed. */
    containerOf(file: string): Container | undefined;
    /** Whether a file that a pointer leads into is a schema itself. A mere wrapper may have a `type` or `items` too. */
    isOneSchema(file: string): boolean;
    /** Whether a file that nobody named is to be checked. */
    holdsSchema(file: string): boolean;
}

import type { Config } from '../config/config.js';
import type { Container, Contents, Part } from '../containers/container.js';
import type { SchemaNode } from '../documents/node.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import type { Budget } from '../mapping/budget.js';
import { type MappedSchema, Mapper } from '../mapping/mapper.js';
import type { MappingOptions } from '../mapping/options.js';
import type { Revision } from '../revisions/revision.js';
import type { Located } from './pair.js';
/** One revision, ready to be read and mapped by its own config. */
export declare class Side {
    readonly revision: Revision;
    readonly config: Config;
    readonly store: DocumentStore;
    readonly mapper: Mapper;
    private readonly containers;
    private readonly linkTargets;
    constructor(revision: Revision, config: Config, isReadable: (path: string) => boolean, cache: ContentCache);
    has(path: string): boolean;
    isLink(path: string): boolean;
    /** The file that a link leads to, if it leads to one. */
    linkTarget(link: string): string | undefined;
    isLoadable(path: string): boolean;
    loadablePaths(): string[];
    /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
    targetsOf(file: string, refsIn: (root: SchemaNode) => SchemaNode[]): (string | undefined)[];
    /** Throws a DriftError when it cannot be parsed. */
    rootOf({ file, part }: Omit<Located, 'side'>): SchemaNode;
    map(schema: Omit<Located, 'side'>, budget?: Budget, options?: MappingOptions): MappedSchema;
    typesOf({ file, part }: Omit<Located, 'side'>): Container['types'];
    /** Undefined for a file that is one schema, or none, or cannot be parsed. */
    containerOf(file: string): Container | undefined;
    /** The schemas in a file, or those that `selectors` name. Undefined for a file that is to be taken whole. */
    contentsOf(file: string, selectors?: readonly string[], isExcluded?: (_part: Part) => boolean): Contents | undefined;
    canMap(file: string): boolean;
    /** Whether a file that a pointer leads into is a schema itself. A mere wrapper may have a `type` or `items` too. */
    isOneSchema(file: string): boolean;
    /** Whether a file that nobody named is to be checked. */
    holdsSchema(file: string): boolean;
}

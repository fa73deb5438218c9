import type { SchemaDocument, SchemaNode } from '../documents/node.js';
import { Resolver } from '../documents/resolver.js';
import type { DocumentStore } from '../documents/store.js';
import { type Slot } from './graph.js';
import type { MappingOptions } from './options.js';
export interface MappedSchema {
    readonly document: SchemaDocument;
    readonly root: Slot;
}
/** Maps the schemas of one revision, with that revision's options. */
export declare class Mapper {
    readonly store: DocumentStore;
    readonly options: MappingOptions;
    readonly resolver: Resolver;
    private readonly standard;
    /** The shared definitions that are known to map all the way down. */
    private readonly complete;
    constructor(store: DocumentStore, options: MappingOptions);
    /** Throws a DriftError if any part of the schema cannot be mapped, so nothing fails later. */
    map(file: string): MappedSchema;
    private mapEverythingBelow;
}
export declare function unresolvedRefsIn(root: Slot): SchemaNode[];

import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { type Facts, type Mutable } from './facts.js';
import { type Slot } from './graph.js';
import type { MappingOptions } from './options.js';
import { type Context, type Declaration } from './term.js';
/** The standard mapping, for the schemas of one revision. Each shared definition is mapped once. */
export declare class StandardMapping implements Context {
    readonly options: MappingOptions;
    private readonly finder;
    private readonly shared;
    private isComparing;
    constructor(resolver: Resolver, options: MappingOptions);
    root(node: SchemaNode): Slot;
    factsOf(node: SchemaNode): Facts;
    throughBareRef(keyword: SchemaNode): SchemaNode | undefined;
    anySlot(node: SchemaNode): Slot;
    slot(declarations: readonly Declaration[], owners: readonly SchemaNode[], differing?: 'fallback'): Mutable<Slot> | undefined;
    private factsOfAll;
    /** Only a `$ref` can lead to one definition twice, and sharing its type is what closes a cycle. */
    private sharedTypeOf;
    private typeOf;
    /** A string that is pinned over objects or arrays holds JSON text, whose shape still matters. */
    private asText;
    /** A property that several branches declare, or the values of a map with several patterns. */
    private typeOfSeveral;
    private agree;
    private commonType;
    private objectOf;
    private arrayOf;
    private fallbackOf;
    private hiddenIn;
}

import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
import type { Budget } from './budget.js';
import { type Facts } from './facts.js';
export declare const APPLICATORS: ReadonlySet<string>;
/** Gathers the facts of a schema by following the keywords that apply other schemas to the same value. */
export declare class FactFinder {
    private readonly resolver;
    /** The keywords that bear on a type only because an option names them. */
    private readonly hints;
    private readonly budget;
    private readonly readings;
    private readonly lists;
    private properties;
    private readonly destinations;
    constructor(resolver: Resolver, 
    /** The keywords that bear on a type only because an option names them. */
    hints: readonly string[], budget: Budget);
    factsOf(node: SchemaNode): Facts;
    /** Whether it is the schema `false`, also through `$ref` and `allOf`. */
    isFalse(node: SchemaNode): boolean;
    /** Whether it is the schema `true` in any spelling, also through `$ref` and `allOf`. */
    isTrue(node: SchemaNode): boolean;
    /**
     * The first schema that passes `test` among those that always apply with this one. It is asked of every field, so it
     * gathers no facts: behind a `$ref` there may be a union of thousands.
     */
    findApplied(node: SchemaNode, test: (schema: SchemaNode) => boolean): SchemaNode | undefined;
    /** Throws before the properties of one schema would fill the memory. */
    countProperties(list: SchemaNode): void;
    /** Reads through `properties: {$ref}` and `required: {$ref}`. Undefined when that `$ref` leads nowhere. */
    throughBareRef(keyword: SchemaNode): SchemaNode | undefined;
    private read;
    private combine;
    private applied;
    private conditional;
    private follow;
    private destinationOf;
    /** `properties` and `required` may be a `$ref` to the list. */
    private checkList;
}

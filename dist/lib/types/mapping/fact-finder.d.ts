import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { type Facts } from './facts.js';
export declare const APPLICATORS: ReadonlySet<string>;
/** Gathers the facts of a schema by following the keywords that apply other schemas to the same value. */
export declare class FactFinder {
    private readonly resolver;
    private readonly byTarget;
    private readonly open;
    /** A property is read twice in a row: for `required: true`, and for its type. */
    private last;
    private loopsMet;
    private steps;
    constructor(resolver: Resolver);
    factsOf(node: SchemaNode): Facts;
    /** Reads through `properties: {$ref}` and `required: {$ref}`. Undefined when that `$ref` leads nowhere. */
    throughBareRef(keyword: SchemaNode): SchemaNode | undefined;
    private read;
    private combine;
    private applied;
    private conditional;
    private union;
    private readList;
    private follow;
    private readTarget;
    private noteBareRef;
}

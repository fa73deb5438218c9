import { type Json } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
export declare class CannotCheck extends Error {
}
/**
 * Copies a schema of any draft into self-contained 2019-09. It keeps only what can apply to the given values,
 * which keeps the copy small and ends recursion.
 */
export declare class Copier {
    private readonly resolver;
    private copied;
    constructor(resolver: Resolver);
    copy(node: SchemaNode, values: readonly Json[]): Json;
    private copyKeyword;
    private copyEach;
    private copyNamed;
    private modernize;
    private throughBareRef;
    private follow;
}
/** ajv takes about as long to compile a wrapper as the schema in it. */
export declare function allOf(schemas: Json[]): Json;

import { type JsonObject } from './json.js';
import type { SchemaNode } from './node.js';
export declare const REF_KEYWORDS: readonly ["$ref", "$dynamicRef", "$recursiveRef"];
export declare function isKeyword(key: string): boolean;
/** Whether the keys of this object are names, as those of `properties` are, and not keywords. */
export declare function namesSchemas(node: SchemaNode): boolean;
/**
 * Visits every object that may be a schema. That includes those under unknown keywords, where a `$ref` can point.
 * Most visitors want few of them, so a node is made only on request.
 */
export declare function forEachSubschema(root: SchemaNode, visit: (schema: JsonObject, node: () => SchemaNode) => void, skipped?: readonly string[]): void;
/** `{$ref: "…"}` where a map of properties or a list of names belongs. */
export declare function isBareRef({ value }: SchemaNode): boolean;
/** The `$ref`s of a document's schemas. */
export declare function refsIn(root: SchemaNode): SchemaNode[];
/**
 * Also those in a `default` or an `example`, where a pointer from elsewhere may lead all the same,
 * and those of a schema that is held as a string.
 */
export declare function possibleRefsIn(node: SchemaNode, refs?: SchemaNode[]): SchemaNode[];

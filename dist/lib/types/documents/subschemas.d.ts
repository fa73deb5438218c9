import type { SchemaNode } from './node.js';
export declare const REF_KEYWORDS: readonly ["$ref", "$dynamicRef", "$recursiveRef"];
/** Visits every object that may be a schema. That includes those under unknown keywords, where a `$ref` can point. */
export declare function forEachSubschema(node: SchemaNode, visit: (schema: SchemaNode) => void): void;
/** `{$ref: "…"}` where a map of properties or a list of names belongs. */
export declare function isBareRef({ value }: SchemaNode): boolean;
export declare function refsIn(root: SchemaNode): SchemaNode[];

import type { SchemaNode } from './node.js';
export declare function isJsonSchemaFormat(format: string): boolean;
/** AsyncAPI 3 may wrap a schema in an object that names its format. */
export declare function unwrapped(node: SchemaNode): SchemaNode;

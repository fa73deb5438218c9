import type { SchemaNode } from './node.js';
/** Whether two nodes surely hold the same keys in the same order, and numbers with the same digits. */
export declare function readAlike(first: SchemaNode, second: SchemaNode): boolean;

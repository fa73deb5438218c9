import type { SchemaNode } from '../documents/node.js';
export declare function unknownTypeMessage(name: SchemaNode): string;

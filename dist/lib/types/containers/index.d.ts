import type { SchemaNode } from '../documents/node.js';
import type { Container, Contents, Part } from './container.js';
export declare function containerOf(root: SchemaNode): Container | undefined;
/** Where the file gives two schemas one name, the later ones are numbered. */
export declare function withDistinctNames({ parts, passedOver }: Contents): Contents;
export declare function numbered(part: Part, count: number): Part;

import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import type { Container, Contents } from './container.js';
export declare function containerOf(root: SchemaNode): Container | undefined;
/** Where the file gives two schemas one name, only their order can tell them apart. */
export declare function contentsOf(container: Container, root: SchemaNode, resolver: Resolver): Contents;

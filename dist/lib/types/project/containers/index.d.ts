import type { SchemaNode } from '../../documents/node.js';
import { type Container, type Contents } from './container.js';
export declare const CONTAINER_KEYS: RegExp;
export declare function containerOf(root: SchemaNode): Container | undefined;
/** Where the file gives two schemas one name, the later ones are numbered. */
export declare function withDistinctNames({ parts, passedOver }: Contents): Contents;

import type { SchemaNode } from '../../documents/node.js';
import type { Atom } from '../graph.js';
/** The names in `type`, without null. */
export declare function typeNames(node: SchemaNode): string[];
/** The loader's type for a schema of single values. Undefined where it has none. */
export declare function snowplowAtom(node: SchemaNode): Atom | undefined;

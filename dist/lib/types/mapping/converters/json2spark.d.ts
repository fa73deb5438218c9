import type { SchemaNode } from '../../documents/node.js';
import { type Slot } from '../graph.js';
/** What json2spark-mapper 0.1.0 returns for a schema, quirks included. Undefined where it raises. */
export declare function json2sparkRoot(root: SchemaNode): Slot | undefined;

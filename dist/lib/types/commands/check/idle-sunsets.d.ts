import type { SchemaNode } from '../../documents/node.js';
import type { MappedSchema } from '../../mapping/graph.js';
import type { Schema } from '../../project/inventory/schema.js';
/** Finds each `x-sunset` in a schema's own file that would accept no removal. */
export declare function findIdleSunsets({ side, file }: Schema, { node, root }: MappedSchema): SchemaNode[];
export declare function idleSunsetNotice(sunset: SchemaNode): string;

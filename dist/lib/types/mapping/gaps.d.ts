import type { SchemaNode } from '../documents/node.js';
import { DriftError } from '../support/errors.js';
import { type Gap } from './facts/facts.js';
import type { Context, MappedSchema } from './graph.js';
/** A gap, and the last `$ref` of the schema's own file on the way to it. */
export interface ReachedGap extends Gap {
    readonly via: SchemaNode | undefined;
}
/** Every gap that a schema reaches, also inside its fallbacks. It reads each subschema once, and maps none. */
export declare function gapsBelow(root: SchemaNode, context: Context): ReachedGap[];
/** The error of a flaw, told at the `$ref` that leads to it. The file that it stands in may be fine in itself. */
export declare function errorThrough(ref: SchemaNode, error: DriftError): DriftError;
/** For a schema that is to be printed, where no place may stay unknown for a flaw. */
export declare function refuseFlaws(schema: MappedSchema): void;

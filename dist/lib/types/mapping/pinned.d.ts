import type { SchemaNode } from '../documents/node.js';
import { type Facts } from './facts.js';
import type { Mapped, Slot } from './graph.js';
import type { MappingOptions } from './options.js';
/** The type that `x-spark-type` or the `formats` option sets, if either does. */
export declare function pinnedType(facts: Facts, { formats }: MappingOptions): Mapped | undefined;
/** A nullable slot that no schema of its own describes. */
export declare function bareSlot(node: SchemaNode, type: Mapped): Slot;

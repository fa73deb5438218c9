import type { SchemaNode } from '../documents/node.js';
import { type Facts } from './facts.js';
import type { Mapped, Slot } from './graph.js';
import type { TypeRule } from './options.js';
/** The type that `x-spark-type` sets, or else the first of the rules that matches. */
export declare function pinnedType(facts: Facts, rules: readonly TypeRule[]): Mapped | undefined;
/** A nullable slot that no schema of its own describes. */
export declare function bareSlot(node: SchemaNode, type: Mapped): Slot;

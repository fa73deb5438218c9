import type { SchemaNode } from '../documents/node.js';
import { type Facts } from './facts/facts.js';
import { type Kinds } from './facts/kinds.js';
import type { Mapped, Slot } from './graph.js';
import type { TypeRule } from './options.js';
import { type SparkType } from './spark/types.js';
/** The type that `x-spark-type` sets, or else the first of the rules that matches. */
export declare function pinnedType(facts: Facts, rules: readonly TypeRule[]): Mapped | undefined;
/** A type that is given, as that of a pin or of a real table is. `origin` is where findings about it point. */
export declare function fromSparkType(spark: SparkType, origin: readonly SchemaNode[], declared?: Kinds): Mapped;
/** A nullable slot that no schema of its own describes. */
export declare function bareSlot(node: SchemaNode, type: Mapped): Slot;

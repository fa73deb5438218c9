import type { SchemaNode } from '../documents/node.js';
import { type Facts } from '../facts/facts.js';
import { type SparkType } from '../spark/types.js';
import type { Mapped, Slot } from './graph.js';
import type { MappedSchema } from './mapped-schema.js';
import type { TypeRule } from './options.js';
/** The type that `x-spark-type` sets, or else the first of the rules that matches. */
export declare function pinnedType(facts: Facts, rules: readonly TypeRule[]): Mapped | undefined;
/** Spark types that are given, as a real table's are, in the form of a mapped schema. */
export declare function storedSchema(node: SchemaNode, type: SparkType): MappedSchema;
/** A nullable slot that no schema of its own describes. */
export declare function bareSlot(node: SchemaNode, type: Mapped): Slot;

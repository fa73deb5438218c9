import type { MappedSchema } from './graph.js';
import { type Mapped, type Slot } from './graph.js';
import type { SparkType } from './spark/types.js';
type Visitor = (type: Mapped) => void;
/** Every column of a type, or undefined past `maxColumns`. `above` holds the slots that lead to it. */
export declare function tryExpand(type: Mapped, above: readonly Slot[], maxColumns: number, visit?: Visitor): SparkType | undefined;
/** `visit` gets each type that is spelled out. Behind the cuts of a recursive schema, the graph can have far more. */
export declare function expand(schema: MappedSchema, visit?: Visitor): SparkType;
export {};

import type { SparkType } from '../spark/types.js';
import { type Mapped, type Slot } from './graph.js';
import type { MappedSchema } from './mapper.js';
/** Every column of a type, or undefined past `maxColumns`. `above` holds the slots that lead to it. */
export declare function tryExpand(type: Mapped, above: readonly Slot[], maxColumns: number): SparkType | undefined;
export declare function expand(schema: MappedSchema): SparkType;

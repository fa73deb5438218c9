import { type Change } from '../changes/change.js';
import { type Slot } from '../mapping/graph.js';
import type { MappingOptions } from '../mapping/options.js';
import type { Advice } from './finding.js';
export type Remap = (options: Partial<MappingOptions>) => readonly [before: Slot, after: Slot] | undefined;
/** The first option under which the column does not change. It is found by mapping both schemas with it. */
export declare function optionAdvice(change: Change, remap: Remap): Advice[];

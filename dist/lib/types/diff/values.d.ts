import type { Slot } from '../mapping/graph.js';
import type { ValueChange } from './change.js';
import type { ComparisonOptions } from './compare.js';
/** The values that a place with a closed list loses and gains. */
export declare function compareValues(before: Slot, after: Slot, { wants, budget }: ComparisonOptions): ValueChange[];

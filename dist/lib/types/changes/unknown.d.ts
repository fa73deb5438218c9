import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Observation } from './change.js';
import type { Comparison } from './comparison.js';
/** What one side can read and the other cannot. Nothing that may come from there counts as a difference. */
export interface Veil {
    covers(before: Slot | undefined, after: Slot | undefined): boolean;
}
export declare const WHOLE_VEIL: Veil;
/** The veil over the children of a place. Undefined when both sides have the same gaps there. */
export declare function veilBetween(before: Slot, after: Slot): Veil | undefined;
/** Whether nothing can be said of how the type changed. A new contradiction is known: no value fits any more. */
export declare function isIncomparable(before: Mapped, after: Mapped): boolean;
/** A change that no unknown part can explain away, since such a part only narrows a type or adds a branch. */
export declare function contradicts(before: Mapped, after: Mapped): boolean;
/** The gaps that the change opens at a place, and those that kept it from being compared. */
export declare function gapObservations(before: Slot | undefined, after: Slot, comparison: Comparison): readonly Observation[];

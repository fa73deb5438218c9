import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Observation } from './change.js';
import type { ComparisonOptions } from './compare.js';
/**
 * The children of a column that only one side can see, because the other has a gap there: a `$ref` that does not resolve,
 * or a flaw. A difference at such a child may come from the gap alone, so it is not reported.
 */
export interface UnknownFields {
    includes(before: Slot | undefined, after: Slot | undefined): boolean;
}
export declare const ALL_UNKNOWN: UnknownFields;
/** Undefined when both sides have the same gaps at this column. */
export declare function unknownFieldsBetween(before: Slot, after: Slot): UnknownFields | undefined;
/** Whether nothing can be said of how the type changed. A new contradiction is known: no value fits any more. */
export declare function isIncomparable(before: Mapped, after: Mapped): boolean;
/** A change that no unknown part can explain away, since such a part only narrows a type or adds a branch. */
export declare function contradicts(before: Mapped, after: Mapped): boolean;
/** Reports each gap that is new at a column, or else each old one that kept the column from being compared. */
export declare function compareGaps(before: Slot | undefined, after: Slot, comparison: ComparisonOptions): readonly Observation[];

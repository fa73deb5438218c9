import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Hazard, Step } from './change.js';
/** One side of a column. */
export interface ColumnSide {
    readonly step: Step['kind'];
    readonly slot: Slot;
    readonly type: Mapped;
    readonly isTopLevel: boolean;
}
export type HazardCheck = (site: ColumnSide) => readonly Hazard[];
export declare const SPARK_HAZARD_CHECKS: readonly HazardCheck[];
export declare function findNewHazards(hazardChecks: readonly HazardCheck[], before: ColumnSide | undefined, after: ColumnSide): readonly Hazard[];
/** Each field whose name newly clashes with another's, and that other's key. Of two new ones it is the later. */
export declare function findDuplicateNames(before: readonly Slot[], after: readonly Slot[]): Map<Slot, string> | undefined;

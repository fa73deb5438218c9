import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Hazard, Step } from './change.js';
/** One side of a column. */
export interface Site {
    readonly step: Step['kind'];
    readonly slot: Slot;
    readonly type: Mapped;
    readonly isTopLevel: boolean;
}
export type Probe = (site: Site) => readonly Hazard[];
export declare const SPARK_PROBES: readonly Probe[];
export declare function broughtIn(probes: readonly Probe[], before: Site | undefined, after: Site): readonly Hazard[];
/** Each field whose name newly clashes with another's, and that other's key. Of two new ones it is the later. */
export declare function newClashes(before: readonly Slot[], after: readonly Slot[]): Map<Slot, string> | undefined;

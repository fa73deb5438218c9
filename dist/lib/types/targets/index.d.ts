import type { Probe } from '../changes/hazards.js';
import type { Target, TargetName } from './target.js';
/** `spark` reads JSON files, and has no table. */
export declare function tableTargetsAmong(names: readonly TargetName[]): Target[];
/** A table's name as a target's SQL spells it, or without a target as Spark's does. */
export declare function sqlNameOf(table: string | null, target?: Target): string;
/** Finds what any of the tables refuses. One refusal that several share is one hazard. */
export declare function refusalProbe(tables: readonly Target[]): Probe;

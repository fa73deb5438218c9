import type { Change } from '../changes/change.js';
import { type SchemaChanges } from '../changes/compare.js';
import type { Probe } from '../changes/hazards.js';
import type { Source } from '../findings/grade.js';
import type { Pair } from '../pairing/pair.js';
import type { Side } from '../sides/side.js';
import type { Fragments } from '../tables/fragments.js';
import type { Tables } from '../tables/tables.js';
import type { UnchangedCache } from './unchanged-cache.js';
export interface Surroundings {
    readonly tables: Tables;
    readonly fragments: Fragments;
    readonly base: Side;
    readonly head: Side;
    readonly probes: readonly Probe[];
    /** Old path → new path. */
    readonly moves: ReadonlyMap<string, string>;
    readonly unchanged: UnchangedCache;
    readonly earliestSunset: string | undefined;
}
/** A change, and the comparison that it came from. */
export interface SourcedChange {
    readonly change: Change;
    readonly source: Pick<Source, 'mate' | 'counterparts' | 'resolver'>;
}
export interface PairChanges {
    readonly changes: readonly SourcedChange[];
    readonly notices: readonly string[];
    readonly commentsDiffer: boolean;
    /** Absent where there is no new schema, or its old one could not be read. */
    readonly operations?: SchemaChanges['operations'] | undefined;
}
/** All that differs between the two schemas of a pair. Throws a DriftError when the new one cannot be checked. */
export declare function changesOf(pair: Pair, surroundings: Surroundings): PairChanges;

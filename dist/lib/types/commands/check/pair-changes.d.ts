import type { Change } from '../../diff/change.js';
import { type SchemaChanges } from '../../diff/compare.js';
import type { HazardCheck } from '../../diff/hazards.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
import type { Fragments } from '../../project/tables/fragments.js';
import type { Tables } from '../../project/tables/tables.js';
import type { ChangeSource, RuleLevels } from '../../rules/grade.js';
import type { UnchangedCache } from './unchanged-cache.js';
/** What the diffs of all pairs in a run share. */
export interface DiffContext {
    readonly tables: Tables;
    readonly fragments: Fragments;
    readonly base: Side;
    readonly head: Side;
    readonly hazardChecks: readonly HazardCheck[];
    /** Old path → new path. */
    readonly moves: ReadonlyMap<string, string>;
    readonly unchanged: UnchangedCache;
    readonly levels: RuleLevels;
    readonly earliestSunset: string | undefined;
}
/** A change, and the comparison that it came from. */
export interface SourcedChange {
    readonly change: Change;
    readonly source: Pick<ChangeSource, 'sibling' | 'counterparts' | 'resolver'>;
}
export interface PairChanges {
    readonly changes: readonly SourcedChange[];
    readonly notices: readonly string[];
    readonly commentsDiffer: boolean;
    /** Absent where there is no new schema, or its old one could not be read. */
    readonly operations?: SchemaChanges['operations'] | undefined;
}
/** All that differs between the two schemas of a pair. Throws a DriftError when the new one cannot be checked. */
export declare function diffPair(pair: Pair, context: DiffContext): PairChanges;

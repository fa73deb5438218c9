import type { Change } from '../changes/change.js';
import type { Probe } from '../changes/hazards.js';
import type { Unchanged } from '../changes/unchanged.js';
import { type SchemaNode } from '../documents/node.js';
import type { Source } from '../findings/grade.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Pair } from '../pairing/pair.js';
import type { Side } from '../pairing/side.js';
export interface Surroundings {
    readonly base: Side;
    readonly head: Side;
    readonly probes: readonly Probe[];
    /** Old path → new path. */
    readonly moves: ReadonlyMap<string, string>;
    /** The old schema of a pair is at the base, or is an earlier version at the head. */
    unchangedBetween(side: Side, before: SchemaNode, after: SchemaNode): Unchanged;
}
/** A change, and the comparison that it came from. */
export interface SourcedChange {
    readonly change: Change;
    readonly source: Pick<Source, 'since' | 'counterparts' | 'resolver'>;
}
export interface PairChanges {
    readonly changes: readonly SourcedChange[];
    readonly notices: readonly string[];
    readonly commentsDiffer: boolean;
    /** Both schemas, where there were two to compare. */
    readonly compared?: readonly [before: MappedSchema, after: MappedSchema] | undefined;
}
/** All that differs between the two schemas of a pair. Throws a DriftError when the new one cannot be checked. */
export declare function changesOf(pair: Pair, surroundings: Surroundings): PairChanges;

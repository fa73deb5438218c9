import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Observation, Step } from './change.js';
import type { Comparison } from './comparison.js';
import { type Veil } from './unknown.js';
/** Two containers side by side. With no comparable old one, only hazards are looked for below. */
export interface Pair {
    readonly before: Mapped | undefined;
    readonly after: Mapped;
    readonly veil: Veil | undefined;
    /** The children that differ or have children themselves. */
    links?: readonly Link[];
    /** What differs in the container as a whole, such as the order of its fields. */
    observations?: readonly Observation[];
    clashes?: Map<Slot, string> | undefined;
    commentsDiffer?: boolean;
}
/** A column on both sides: what differs at it, and the pair to go on with. */
export interface Link {
    readonly step: Step;
    readonly before: Mapped | undefined;
    readonly after: Mapped | undefined;
    readonly observations: readonly Observation[];
    readonly below: Pair | undefined;
    readonly parent: Pair | undefined;
    readonly isTopLevel: boolean;
}
/** The side that re-enters a step above it; or both, and then `alike` if it is the same step. A new column is `alike` too. */
export type Cut = 'before' | 'after' | 'alike' | 'apart';
/** The product of two type graphs, built as far as it is walked. */
export declare class Links {
    readonly comparison: Comparison;
    private readonly pairs;
    private readonly cuts;
    private readonly retypings;
    private readonly hidden;
    constructor(comparison: Comparison);
    root(before: Slot | undefined, after: Slot): Link;
    open(pair: Pair, isRoot: boolean): readonly Link[];
    /** The link as it is on a path where recursion makes a fallback of it. */
    cut(link: Link, cut: Cut): Link;
    /** The changes in a pair that recursion turns into JSON text wherever it stands. */
    hiddenIn(pair: Pair): readonly Observation[];
    besideFields({ before, after, veil }: Pair): readonly Observation[];
    private link;
    isUnchanged({ step: { before, after } }: Pick<Link, 'step'>): boolean;
    /** Without a `$ref` there is no recursion, so an unchanged column is the same on every path. */
    private isSettled;
    private hazardsAt;
    private differencesAt;
    private typeDifference;
}

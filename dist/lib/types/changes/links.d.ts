import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Difference, Step } from './change.js';
import { type Probe } from './hazards.js';
export interface Comparison {
    readonly probes: readonly Probe[];
    /** Whether the same text maps to the same type on both sides. */
    readonly hasSameOptions: boolean;
}
/** Two containers side by side. With no comparable old one, only hazards are looked for below. */
export interface Pair {
    readonly before: Mapped | undefined;
    readonly after: Mapped;
    /** The children that differ or have children themselves. */
    links?: readonly Link[];
    reordered?: Difference | undefined;
    clashes?: Map<Slot, string> | undefined;
    commentsDiffer?: boolean;
}
/** A column on both sides: what differs at it, and the pair to go on with. */
export interface Link {
    readonly step: Step;
    readonly before: Mapped | undefined;
    readonly after: Mapped | undefined;
    readonly differences: readonly Difference[];
    readonly below: Pair | undefined;
    readonly parent: Pair | undefined;
    readonly isTopLevel: boolean;
}
/** The side that re-enters a step above it; or both, and then `alike` if it is the same step. */
type Cut = 'before' | 'after' | 'alike' | 'apart';
/** The product of two type graphs, built as far as it is walked. */
export declare class Links {
    private readonly comparison;
    private readonly pairs;
    private readonly cuts;
    private readonly retypings;
    private readonly hidden;
    constructor(comparison: Comparison);
    root(before: Slot | undefined, after: Slot): Link;
    open(pair: Pair, isRoot: boolean): readonly Link[];
    /** The link as it is on a path where recursion makes a fallback of it. */
    cut(link: Link, cut: Cut): Link;
    private link;
    /** A root is never shared: targets treat the columns of a table unlike nested fields. */
    private pairOf;
    private differencesAt;
    private typeDifference;
}
export {};

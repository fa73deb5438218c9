import { type Mapped, type Slot } from '../mapping/graph.js';
import type { Observation, Step } from './change.js';
import type { ComparisonOptions } from './compare.js';
import { type UnknownFields } from './gaps.js';
/** Two containers side by side. With no comparable old one, only hazards are looked for below. */
export interface ContainerPair {
    readonly before: Mapped | undefined;
    readonly after: Mapped;
    readonly unknown: UnknownFields | undefined;
    children?: readonly Child[];
    /** The links of the children that may differ: on a path whose columns are declared where they were, and on any. */
    inPlace?: readonly Link[];
    anywhere?: readonly Link[];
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
    readonly below: ContainerPair | undefined;
    readonly parent: ContainerPair | undefined;
    readonly isTopLevel: boolean;
}
/** Its link is made once, and only if some path needs it. */
interface Child {
    readonly step: Step;
    link: Link | undefined;
}
/**
 * Where recursion makes JSON text of a column: only `before` the change, only `after` it, or on both sides. On both, it is
 * `alike` if they loop back to the same column, and `apart` if not. A new column counts as `alike`.
 */
export type Cut = 'before' | 'after' | 'alike' | 'apart';
/** The product of two type graphs, built as far as it is walked. */
export declare class Links {
    readonly comparison: ComparisonOptions;
    private readonly pairs;
    private readonly cuts;
    private readonly retypings;
    private readonly hidden;
    constructor(comparison: ComparisonOptions);
    root(before: Slot | undefined, after: Slot): Link;
    /** `hasMoved` when a column on the way to the pair is declared in another place than before. */
    open(pair: ContainerPair, isRoot: boolean, hasMoved: boolean): readonly Link[];
    /** The link of each child, also of those that cannot differ. */
    everyChild(pair: ContainerPair, isRoot: boolean): Link[];
    private linkFor;
    private childrenOf;
    /** The link as it is on a path where recursion makes a fallback of it. */
    cut(link: Link, cut: Cut): Link;
    /** The changes in a pair that recursion turns into JSON text wherever it stands. */
    compareAsJson(pair: ContainerPair): readonly Observation[];
    compareOtherKeys({ before, after, unknown }: ContainerPair): readonly Observation[];
    private link;
    isUnchanged({ step: { before, after } }: Pick<Link, 'step'>): boolean;
    isDeclaredElsewhere({ before, after }: Step): boolean;
    /** Below a column that has moved, recursion may be cut elsewhere than before. Without a `$ref` there is none. */
    private isSettled;
    private findHazards;
    private findDifferences;
    private typeDifference;
}
export {};

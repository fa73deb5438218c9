import type { Dictionary, Struct } from '../mapping/graph.js';
import type { Observation } from './change.js';
import type { Comparison } from './comparison.js';
import { type HiddenValue } from './hidden-step.js';
import type { Veil } from './unknown.js';
/** Finds every change in the JSON that Spark does not type. Each pair of types is examined once. */
export declare class HiddenChanges {
    private readonly comparison;
    private readonly places;
    private readonly fresh;
    constructor(comparison: Comparison);
    /** Inside a fallback, a variant or a string. */
    inside(value: HiddenValue): readonly Observation[];
    /** Under the keys of a struct that have no column. */
    besideFields(before: Struct | Dictionary | undefined, after: Struct | Dictionary, veil: Veil | undefined): readonly Observation[];
    private placeOf;
    private newPlace;
    private observationsFrom;
    private explore;
    /** Shortest paths first, and never round a cycle. */
    private list;
}

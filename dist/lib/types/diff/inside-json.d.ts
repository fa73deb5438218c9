import type { Dictionary, Struct } from '../mapping/graph.js';
import type { Observation } from './change.js';
import type { ComparisonOptions } from './compare.js';
import type { UnknownFields } from './gaps.js';
import { type JsonPair } from './json-level.js';
/** Finds every change in the JSON that Spark does not type. Each pair of types is examined once. */
export declare class JsonComparer {
    private readonly comparison;
    private readonly places;
    private readonly fresh;
    constructor(comparison: ComparisonOptions);
    /** Inside a fallback, a variant or a string. */
    compareInside(value: JsonPair): readonly Observation[];
    /** Under the keys of a struct that have no column. */
    compareOtherKeys(before: Struct | Dictionary | undefined, after: Struct | Dictionary, unknown: UnknownFields | undefined): readonly Observation[];
    private placeOf;
    private newPlace;
    private observationsFrom;
    private explore;
    /** Shortest paths first, and never round a cycle. */
    private list;
}

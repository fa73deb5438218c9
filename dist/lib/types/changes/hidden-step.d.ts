import { type Kinds } from '../facts/kinds.js';
import { type JsonStep, type Member } from '../mapping/content.js';
import type { Mapped } from '../mapping/graph.js';
import type { HiddenChange, Observation } from './change.js';
import type { Comparison } from './comparison.js';
import { type Veil } from './unknown.js';
/** A value that Spark does not type, on both sides. Without an old one, only gaps are looked for. */
export interface HiddenValue {
    readonly before: Mapped | undefined;
    readonly after: Mapped;
    readonly veil: Veil | undefined;
}
export type HiddenEdit = Omit<HiddenChange, 'path' | 'branches'>;
/** What is one step below a hidden value: an edit, a gap, or a further value to compare. */
export type Sighting = {
    readonly step?: JsonStep;
    readonly branch?: string | undefined;
} & ({
    readonly edit: HiddenEdit;
} | {
    readonly observation: Observation;
} | {
    readonly below: HiddenValue;
});
/** Compares one level of JSON as `get_json_object` sees it: by key and kind of value, not by Spark type. */
export declare function sightingsIn({ before, after, veil }: HiddenValue, comparison: Comparison): Sighting[];
export declare function sightingsAmong(before: readonly Member[] | undefined, after: readonly Member[], veil: Veil | undefined, comparison: Comparison): Sighting[];
/** How the kinds of value that the schema names differ. */
export declare function kindChange(before: Mapped, after: Mapped): 'retyped' | 'widened' | undefined;
/** A query that casts the text to a whole number then gives NULL. */
export declare function gainsFractions(before: Mapped, after: Mapped): boolean;
export declare function namedKinds(type: Mapped): Kinds;

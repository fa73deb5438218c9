import { type JsonMember, type JsonStep } from '../mapping/content.js';
import { type Kinds } from '../mapping/facts/kinds.js';
import type { Mapped } from '../mapping/graph.js';
import type { JsonChange, Observation, ValueChange } from './change.js';
import type { ComparisonOptions } from './compare.js';
import { type UnknownFields } from './gaps.js';
/** A value that Spark does not type, on both sides. Without an old one, only gaps are looked for. */
export interface JsonPair {
    readonly before: Mapped | undefined;
    readonly after: Mapped;
    readonly unknown: UnknownFields | undefined;
}
export type JsonEdit = Omit<JsonChange, 'path' | 'branches'>;
/** What is one step below a hidden value: an edit, a gap, or a further value to compare. */
export type JsonDifference = {
    readonly step?: JsonStep;
    readonly branch?: string | undefined;
} & ({
    readonly edit: JsonEdit;
} | {
    readonly observation: Observation;
} | {
    readonly values: ValueChange;
} | {
    readonly below: JsonPair;
});
/** Compares one level of JSON as `get_json_object` sees it: by key and kind of value, not by Spark type. */
export declare function compareJsonLevel({ before, after, unknown }: JsonPair, comparison: ComparisonOptions): JsonDifference[];
export declare function compareMembers(before: readonly JsonMember[] | undefined, after: readonly JsonMember[], unknown: UnknownFields | undefined, comparison: ComparisonOptions): JsonDifference[];
/** How the kinds of value that the schema names differ. */
export declare function kindChange(before: Mapped, after: Mapped): 'retyped' | 'widened' | undefined;
/** A query that casts the text to a whole number then gives NULL. */
export declare function gainsFractions(before: Mapped, after: Mapped): boolean;
export declare function namedKinds(type: Mapped): Kinds;

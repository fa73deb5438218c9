import type { SchemaNode } from '../documents/node.js';
import type { Slot } from '../mapping/graph.js';
import type { Change, Column, Difference, Step } from './change.js';
export declare const SUNSET_KEYWORD = "x-sunset";
/** A `"deprecated": true`, and the `x-sunset` beside it. */
export interface Deprecation {
    readonly keyword: SchemaNode;
    readonly sunset: SchemaNode | undefined;
    /** For one of several parts, as of an `allOf`: the fields that only that part declares. Otherwise it covers the whole column. */
    readonly fields?: readonly string[];
}
/** A column that several branches declare is deprecated only if all of them say so. */
export declare function deprecationOf(slot: Slot): Deprecation | undefined;
/** The first day on which the base allows a column to go. The nearest date above it holds, unless a field in it has a later one. */
export declare function sunsetAbove({ path }: Column): string | undefined;
/** Those that count, at a column and at all columns in it. */
export declare function deprecationsIn(column: Slot): Deprecation[];
/** Whether it is a removal, which a sunset can allow. */
export declare function takesAway(change: Change): boolean;
export declare function requireValidSunset(slot: Slot, deprecations?: readonly Deprecation[]): void;
/** What is new in a column's deprecation. A date before `earliestSunset` gives too little notice. */
export declare function compareDeprecations({ kind, before, after }: Step, earliestSunset: string | undefined): Difference[];

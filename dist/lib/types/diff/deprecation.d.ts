import type { SchemaNode } from '../documents/node.js';
import type { Slot } from '../mapping/graph.js';
import { type Change, type Column, type Difference, type Step } from './change.js';
export declare const SUNSET_KEYWORD = "x-sunset";
/** A `"deprecated": true`, and the `x-sunset` beside it. */
export interface Deprecation {
    readonly keyword: SchemaNode;
    readonly sunset: SchemaNode | undefined;
}
/** A column that several branches declare is deprecated only if all of them say so. */
export declare function deprecationOf({ alternatives, refs }: Slot): Deprecation | undefined;
/** The first day on which the base allows a column to go, by its own sunset or that of one above it. */
export declare function sunsetAbove({ path }: Column): string | undefined;
/** Whether it is a removal, which a sunset can allow. */
export declare function takesAway(change: Change): boolean;
/** What is new in a column's deprecation. A date before `earliestSunset` gives too little notice. */
export declare function deprecationChanges({ kind, before, after }: Step, earliestSunset: string | undefined): Difference[];

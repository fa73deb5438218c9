import { DriftError } from '../errors.js';
import type { Pair } from './pair.js';
import { type Sides } from './sides.js';
export interface Pairs {
    readonly pairs: readonly Pair[];
    /** The files that may be changed schemas and could not be reached. */
    readonly errors: readonly DriftError[];
    /** What changed and is not compared. */
    readonly notices: readonly string[];
}
/** Decides what to compare with what: every schema that differs between the sides, in itself or through a `$ref`. */
export declare function findPairs(sides: Sides): Promise<Pairs>;
export declare function isPassedOver(path: string, sides: Sides): boolean;
/** Whether the head has any schema at all. A file that cannot be had may be one. */
export declare function hasAnySchema(sides: Sides): Promise<boolean>;

import { DriftError } from '../../support/errors.js';
import type { Side } from '../sides/side.js';
import { type Sides } from '../sides/sides.js';
export interface Affected {
    readonly paths: readonly string[];
    /** The files whose bytes could not be had. Any of them might be a changed schema. */
    readonly errors: readonly DriftError[];
}
/** The paths that changed, and those that reach one by `$ref` or symlink. */
export declare function affectedPaths(sides: Sides, alsoCompare?: readonly string[]): Promise<Affected>;
export declare function isAllRemapped(base: Side, head: Side): boolean;

import { DriftError } from '../errors.js';
import type { Side } from './side.js';
interface Affected {
    readonly paths: readonly string[];
    /** The files whose bytes could not be had. Any of them might be a changed schema. */
    readonly errors: readonly DriftError[];
}
/** The paths that changed, and those that reach one by `$ref` or symlink. Nothing is read when none can matter. */
export declare function affectedPaths(base: Side, head: Side): Promise<Affected>;
export {};

import type { SparkType } from '../spark/types.js';
import type { TargetName } from './target.js';
interface Creation {
    readonly type: SparkType;
    /** What the columns alone do not settle. */
    readonly warnings: readonly string[];
}
/** The columns with which each of the targets creates a table that takes every valid row. */
export declare function forCreation(type: SparkType, targets: readonly TargetName[]): Creation;
export {};

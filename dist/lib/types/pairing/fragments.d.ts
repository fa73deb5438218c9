import type { Pair } from './pair.js';
import type { Side } from './side.js';
/**
 * The removed files that other schemas referred to. Each such schema is among the pairs, as the removal affects it.
 * Files that referred only to one another were whole schemas, not fragments.
 */
export declare function removedFragments(pairs: readonly Pair[], base: Side): Set<string>;

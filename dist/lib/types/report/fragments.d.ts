import type { Pairing } from './pairing.js';
import type { Side } from './side.js';
/**
 * The removed files that other schemas referred to. Each such schema is among the pairings, as the removal affects it.
 * Files that referred only to one another were whole schemas, not fragments.
 */
export declare function removedFragments(pairings: readonly Pairing[], base: Side): Set<string>;

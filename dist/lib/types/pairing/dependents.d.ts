import type { Side } from './side.js';
/**
 * The untouched files whose `$ref`s reach a changed one, however indirectly, on either side.
 * A text search narrows the repository down by name; only those hits are parsed and resolved.
 */
export declare function dependentsOf(changed: readonly string[], untouched: readonly string[], base: Side, head: Side): string[];

import type { Side } from '../sides/side.js';
/**
 * The untouched files whose `$ref`s reach a changed one, however indirectly, on either side.
 * A text search narrows the repository down by name; only those hits are parsed and resolved.
 */
export declare function dependentsOf(changed: readonly string[], untouched: readonly string[], base: Side, head: Side): string[];
/** The files whose text may have a `$ref` to something with a certain last name. */
export declare function referrersByName(files: readonly string[], side: Side): Map<string, string[]>;
export declare function aliasesOf(paths: readonly string[], sides: readonly Side[]): Map<string, string[]>;

import type { Side } from '../sides/side.js';
/**
 * The untouched files whose `$ref`s reach a changed one, however indirectly, on either side.
 * A text search narrows the repository down by name; only those hits are parsed and resolved.
 */
export declare function findDependents(changed: readonly string[], untouched: readonly string[], base: Side, head: Side): string[];
/** The files whose text may have a `$ref` to something with a certain last name. */
export declare function referrersByName(files: readonly string[], side: Side): Map<string, string[]>;
export declare function aliasesOf(paths: readonly string[], sides: readonly Side[]): Map<string, string[]>;
/** The ways to write a `$ref` to this path, as far as their last names differ. `aliases` has each file's symlinks. */
export declare function addressesOf(path: string, sides: readonly Side[], aliases?: ReadonlyMap<string, readonly string[]>): string[];

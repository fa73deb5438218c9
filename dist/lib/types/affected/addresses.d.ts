import type { Side } from '../sides/side.js';
/** The ways to write a `$ref` to this path, as far as their last names differ. `aliases` has each file's symlinks. */
export declare function addressesOf(path: string, sides: readonly Side[], aliases?: ReadonlyMap<string, readonly string[]>): string[];

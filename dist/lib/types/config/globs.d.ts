import { type Place } from '../errors.js';
export type Matcher = (path: string) => boolean;
/** A glob that is relative to `folder`, made relative to the repository's root. */
export declare function rootedGlob(glob: string, folder: string, place?: Place): string;
/** A glob also matches all that is inside a folder that it names. One that starts with `!` takes matches back. */
export declare function matcherOf(globs: readonly string[]): Matcher;

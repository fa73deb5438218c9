import { type Place } from '../errors.js';
export type PathTest = (path: string) => boolean;
export declare const GLOB_OPTIONS: {
    readonly dot: true;
    readonly flags: "s";
};
export declare function isGlob(text: string): boolean;
/** `FILE#POINTER` or `FILE#NAME` as its two parts. A `#` elsewhere belongs to the file's name. */
export declare function splitSelector(text: string): [file: string, selector: string | undefined];
/** A glob that is relative to `folder`, made relative to the repository's root. */
export declare function rootedGlob(glob: string, folder: string, place?: Place): string;
/** A glob also matches all that is inside a folder that it names. One that starts with `!` takes matches back. */
export declare function matcherOf(globs: readonly string[]): PathTest;
/** On Windows people type backslashes. One before a bracket is still an escape, as is one before any special character where the glob has slashes. */
export declare function withSlashes(glob: string): string;

import { type Place } from '../../support/errors.js';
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
/** Unlike the glob `{a,b}`, it has no comma. */
export declare const NAME_PLACEHOLDER: RegExp;
export type PlaceholderValues = Readonly<Record<string, string>>;
/** An entry of `tables`, as a function from the values of its placeholders to the parts of a table's name. */
export declare function tableTemplate(key: string, table: string): (values: PlaceholderValues) => string[];
/**
 * Narrows thousands of globs or waivers down to the few that can match. Each entry needs certain words, such as the
 * literal folders of a glob, and is filed under the rarest of them.
 */
export declare class WordIndex<T> {
    private readonly entries;
    private readonly positions;
    constructor(entries: readonly T[], wordsOf: (entry: T) => readonly string[]);
    /** The entries that may match something with these words, in their order. */
    candidates(words: readonly string[]): T[];
}
/** The folders and names that a glob spells out, and that each path that it matches therefore has. */
export declare function literalSegments(glob: string): string[];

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

import type { Excerpt } from './queries/passage.js';
import type { Watch } from './watch.js';
/** Where a text has, in quotes, the values that a column loses. */
export declare function valueOffsets(text: string, { values }: Watch): number[];
/** Finds a column's name, or a value in quotes. It takes each text apart only once. */
export declare class WordSearch {
    private readonly words;
    private readonly found;
    lineOf(watch: Watch, texts: readonly Excerpt[]): number | undefined;
    private offsetsIn;
}

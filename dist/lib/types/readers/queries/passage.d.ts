/** Stands for text that is filled in at run time, such as `${table}`. It counts as a letter, so `t_${n}` stays one name. */
export declare const HOLE = "\uE000";
/** Text that starts at a line of its file. */
export interface Snippet {
    readonly text: string;
    readonly line: number;
}
/** Text from a file that knows the line of each character. */
export interface Excerpt {
    readonly text: string;
    lineAt(offset: number): number;
}
/** For text that is only searched, and may have millions of lines. */
export declare function wholeText(text: string): Excerpt;
/** Text that was pieced together from a file. */
export declare class Passage implements Excerpt {
    readonly text: string;
    /** None spans two lines. */
    readonly snippets: readonly Snippet[];
    private readonly starts;
    constructor(snippets: readonly Snippet[]);
    lineAt(offset: number): number;
    between(start: number, end: number): Snippet[];
    /** Edits each line apart. */
    edited(edit: (text: string) => string): Passage;
    private indexAt;
}

/** Stands for text that is filled in at run time, such as `${table}`. It counts as a letter, so `t_${n}` stays one name. */
export declare const HOLE = "\uE000";
/** Text that starts at a line of its file. */
export interface Snippet {
    readonly text: string;
    readonly line: number;
}
/** Text that was pieced together from a file, and still knows the line of each character. */
export declare class Passage {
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

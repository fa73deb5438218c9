export declare function unicodeEscape(character: string): string;
/** One line in which control and direction characters show as escapes. */
export declare function printable(text: string): string;
export declare function shorten(text: string, length: number): string;
export declare function longestBacktickRun(text: string): number;
/** Foreign text as a Markdown code span. Messages quote this way, so they are safe as Markdown and read as plain text. */
export declare function code(text: string): string;
export declare function plural(count: number, noun: string): string;
export declare function listOf(words: readonly string[], conjunction?: string): string;
export declare function formatCount(count: number): string;
/** Such as "a, b, c and 12 more". */
export declare function someOf(words: readonly string[], limit: number): string;

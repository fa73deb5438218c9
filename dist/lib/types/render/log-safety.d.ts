import type { TypeFormat } from '../mapping/spark/print.js';
/**
 * A line that no CI runner takes for a command. GitHub's obeys `::name::` at the start of a line,
 * also after white space, and `##[name]` anywhere.
 */
export declare function inertLine(line: string): string;
/** For Markdown on standard output. No line of ours starts with foreign text, and a backslash would show in code. */
export declare function inertMarkdown(markdown: string): string;
/** JSON that is inert in a log, and parses to the same value. */
export declare function inertJson(value: unknown): string;
/** A printed type. Where its format has escapes, it means the same afterwards. */
export declare function inertType(text: string, format: TypeFormat): string;
/** Plain text with an empty line between the paragraphs that have lines. */
export declare function paragraphs(all: readonly (readonly string[])[]): string;

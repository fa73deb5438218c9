import type { SchemaNode } from './node.js';
/**
 * The addresses that a file may refer to and may claim. They come from a text search, far cheaper than parsing
 * every file of a repository. There may be too many, never too few: whoever needs certainty parses the hits.
 */
export interface Mentions {
    readonly refs: readonly string[];
    readonly ids: readonly string[];
}
interface Scan {
    readonly addresses: readonly string[];
    /** False when the text spells a value in a way that takes a parser: escapes, aliases, block scalars, comments. */
    readonly isComplete: boolean;
}
export declare function scanMentions(text: string, kind: keyof Mentions): Scan;
export declare function readMentions(root: SchemaNode, kind: keyof Mentions): string[];
/** What a `$ref` must share with the path or the `$id` that it reaches, whichever way it is resolved. */
export declare function lastName(address: string): string;
export {};

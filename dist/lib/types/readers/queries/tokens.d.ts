import type { Excerpt } from './passage.js';
export interface Token {
    readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol';
    /** Without quotes, and in lower case, because Spark finds a name whatever its case. */
    readonly text: string;
    /** For a string: its text in its own case. */
    readonly exact?: string;
    /** What may name a column though the parser sees no name: a hint after it, or its own text if in double quotes. */
    readonly aside?: string;
    readonly line: number;
}
export declare const LETTER = "[\\p{L}\\p{N}_\uE000]";
/** Spark SQL as tokens, without its comments. */
export declare function tokenize(passage: Excerpt): Token[];
export declare function stringToken(exact: string, line: number): Token;
/** The parts of a name that stands in a string, such as "sales.orders". */
export declare function nameTokens(name: string, line: number): Token[];
/** The tokens as text again, which has no comments. */
export declare function spelledOut(tokens: readonly Token[]): Excerpt;
/** Each word of a text in lower case, with the offset at which it first stands. A parameter is no part of a word. */
export declare function wordsIn(text: string): Map<string, number>;
/** What stands around the parameters of a name. A separator beside one may come and go with it. */
export declare function piecesOf(name: string): string[];
/** The word by which a name is found in a text. */
export declare function lastWordOf(name: string): string;
export declare function isName(token: Token | undefined): token is Token;
/** A keyword or a symbol as itself. Any other token gives its kind in capitals, so that it passes for neither. */
export declare function syntaxOfToken(token: Token | undefined): string;
/** The parts of a name such as `sales.orders`, if one starts at `start`. */
export declare function nameAt(tokens: readonly Token[], start: number): string[];
/** The positions from `start` on that are in no further brackets, up to the bracket that closes around them. */
export declare function outerPositions(tokens: readonly Token[], start: number): Generator<number>;

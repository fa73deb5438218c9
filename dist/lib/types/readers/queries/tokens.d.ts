import type { Passage } from './passage.js';
export interface Token {
    readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol';
    /** Without quotes, and in lower case, because Spark finds a name whatever its case. */
    readonly text: string;
    readonly line: number;
}
export declare const LETTER = "[\\p{L}\\p{N}_\uE000]";
/** Spark SQL as tokens, without its comments. */
export declare function tokenize(passage: Passage): Token[];
/** The words of a text that is not understood, in lower case. */
export declare function wordsOf(text: string): string[];
export declare function isName(token: Token | undefined): token is Token;
/** A keyword or a symbol as itself. Any other token gives its kind in capitals, so that it passes for neither. */
export declare function syntaxOfToken(token: Token | undefined): string;
/** The parts of a name such as `sales.orders`, if one starts at `start`. */
export declare function nameAt(tokens: readonly Token[], start: number): string[];
/** The positions from `start` on that are in no further brackets, up to the bracket that closes around them. */
export declare function outerPositions(tokens: readonly Token[], start: number): Generator<number>;

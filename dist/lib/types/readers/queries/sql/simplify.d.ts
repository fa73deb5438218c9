import type { Token } from '../tokens.js';
/** The same statement, as far as its names go, without the forms of Spark SQL that the parser refuses. */
export declare function simplified(tokens: readonly Token[]): Token[];

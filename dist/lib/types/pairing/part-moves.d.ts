import { Moves } from './moves.js';
import type { Located, Pair } from './pair.js';
/**
 * A schema may move to another name, another file, or a file of its own. It may also become one of the new definitions
 * in `inner`, which are otherwise judged only through the schemas that use them.
 */
export declare function withMoves(loose: readonly Pair[], inner: readonly Pair[]): Pair[];
/** Pairs schemas by their names and their content. `schemaAt` gives the one that a key stands for. */
export declare function movesAmong(removed: Iterable<string>, added: Iterable<string>, schemaAt: (key: string, side: 'before' | 'after') => Located | undefined): Moves;

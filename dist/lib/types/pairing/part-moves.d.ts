import { Moves } from './moves.js';
import type { Located, Pair } from './pair.js';
/** A schema may move to another name, another file, or a file of its own. */
export declare function withMoves(loose: readonly Pair[]): Pair[];
/** Pairs schemas by their content. `schemaAt` gives the one that a key stands for. */
export declare function movesAmong(removed: Iterable<string>, added: Iterable<string>, schemaAt: (key: string, side: 'before' | 'after') => Located | undefined): Moves;

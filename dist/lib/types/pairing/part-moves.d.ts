import { Moves } from './moves.js';
import type { Located, Pair } from './pair.js';
/** Schemas by a key of the caller's choice. */
type Keyed = ReadonlyMap<string, Located>;
/**
 * A schema may move to another name, another file, or a file of its own. It may also become one of the new definitions
 * in `inner`, which are otherwise judged only through the schemas that use them.
 */
export declare function withMoves(loose: readonly Pair[], inner: readonly Pair[]): Pair[];
/** Pairs schemas by their names and their content. */
export declare function movesAmong(removed: Keyed, added: Keyed): Moves;
export {};

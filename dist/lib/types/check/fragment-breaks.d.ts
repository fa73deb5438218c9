import type { Pair } from '../pairing/pair.js';
import type { Fragments } from '../tables/fragments.js';
import type { Judged } from './judged.js';
/** A fragment has no rows of its own. Where its users have a column and take no harm, its break there is a warning. */
export declare function softenFragmentBreaks(judged: ReadonlyMap<Pair, readonly Judged[]>, fragments: Fragments): void;

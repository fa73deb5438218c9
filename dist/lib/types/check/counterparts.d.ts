import type { Counterparts } from '../findings/cause.js';
import type { Pair } from '../pairing/pair.js';
import type { Side } from '../sides/side.js';
/** Lets the search for a cause look across from one side of a pair to the other. */
export declare function counterpartsOf({ before, after }: Pick<Pair, 'before' | 'after'>, base: Side, head: Side): Counterparts;

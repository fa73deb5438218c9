import type { Pair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
import type { Counterparts } from '../../rules/cause.js';
/** Lets the search for a cause look across from one side of a pair to the other. */
export declare function lookAcross({ before, after }: Pick<Pair, 'before' | 'after'>, base: Side, head: Side): Counterparts;

import type { Counterparts } from '../findings/cause.js';
import type { Pairing } from './pairing.js';
import type { Side } from './side.js';
/** Lets the search for a cause look across from one side of a pairing to the other. */
export declare function counterpartsOf({ before, after }: Pairing, base: Side, head: Side): Counterparts;

import { Matcher } from '../../support/matcher.js';
import type { Schema } from '../inventory/schema.js';
import type { Pair } from './pairer.js';
interface Switches {
    readonly switches: Pair[];
    /** The messages in those pairs, which count neither as removed nor as added. */
    readonly settled: Set<Schema>;
    readonly notices: string[];
}
/** Pairs each message that a channel carries with the one that it carried before, as that is the change that its readers see. */
export declare function findSwitches(before: readonly Schema[], after: readonly Schema[], matcher: Matcher<Schema>): Switches;
export {};

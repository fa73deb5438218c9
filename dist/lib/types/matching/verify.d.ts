import { type MappingOptions } from '../mapping/options.js';
import type { Located } from '../pairing/pair.js';
import type { StructType } from '../spark/types.js';
import { type ColumnDifference } from './columns.js';
import { type Pin } from './pins.js';
export interface Verification {
    readonly version: 1;
    readonly passed: boolean;
    readonly differences: readonly ColumnDifference[];
    /** The keys of the config file to set. With them and the pins, it passes. */
    readonly config: Partial<MappingOptions>;
    readonly pins: readonly Pin[];
    /** What the mapping could not see, or Spark could not read. */
    readonly warnings: readonly string[];
}
/** Holds the mapping of a schema against a real table, and finds the settings that fit it. */
export declare function verifyAgainst(located: Located, table: StructType): Verification;

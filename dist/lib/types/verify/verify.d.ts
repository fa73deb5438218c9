import type { Config } from '../config/config.js';
import type { Schema } from '../inventory/schema.js';
import { type MappingOptions } from '../mapping/options.js';
import type { Snapshot } from '../snapshots/snapshot.js';
import type { Comparison } from './columns.js';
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
/** A schema held against its table with the present options. */
export interface Held {
    readonly schema: Schema;
    readonly snapshot: Snapshot;
    readonly comparison: Comparison;
    readonly warnings: readonly string[];
}
/** The settings that fit some tables best, and for each table what is left with them. */
export interface Fitting {
    readonly config: Partial<MappingOptions>;
    readonly exceptions: readonly (readonly ColumnDifference[])[];
    readonly pins: readonly (readonly Pin[])[];
}
/** Holds the mapping of a schema against a real table, and finds the settings that fit it. */
export declare function verifyAgainst(schema: Schema, snapshot: Snapshot): Verification;
/** Throws a DriftError when the schema cannot be mapped, or the table has a type that is none. */
export declare function hold(schema: Schema, snapshot: Snapshot): Held;
export declare function fitAll(all: readonly Held[], { options, policy }: Config, takesPin: (difference: ColumnDifference) => boolean): Fitting;
export declare function differencesOf({ differences }: Comparison): ColumnDifference[];

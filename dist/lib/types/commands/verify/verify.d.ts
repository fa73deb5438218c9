import { type MappingOptions } from '../../mapping/options.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import type { Config } from '../../project/config/config.js';
import type { Schema } from '../../project/inventory/schema.js';
import type { Placement } from '../../project/tables/placement.js';
import type { TableComparison } from './columns.js';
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
export interface ComparedTable {
    readonly schema: Schema;
    readonly snapshot: Snapshot;
    readonly comparison: TableComparison;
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
/** For an event whose column has no fields to compare: what is wrong with that column. JSON text needs only to be there. */
export declare function columnFaults({ type }: Snapshot, [placement]: readonly Placement[]): ColumnDifference[];
/** Throws a DriftError when the schema cannot be mapped, or the table has a type that is none. */
export declare function compareWithTable(schema: Schema, snapshot: Snapshot): ComparedTable;
export declare function fitAll(all: readonly ComparedTable[], { options, policy }: Config, takesPin: (difference: ColumnDifference) => boolean): Fitting;
export declare function differencesOf({ differences }: TableComparison): ColumnDifference[];

import type { Address, Schema } from '../inventory/schema.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { BothSides } from '../sides/sides.js';
import type { BothTableNames } from './table-names.js';
/** The unchanged files that an edit of `tables` puts in one table with another. They must agree on each column's type. */
export declare function findJoinedFiles({ base, head }: BothSides, names: BothTableNames): string[];
/** A table that an edit of `tables` hands from one file to another, though both are still there. */
export interface Handover {
    readonly table: string;
    readonly from: string;
    readonly to: string;
}
/** The head's own `tables` counts here under any policy, since it can only add a comparison. */
export declare function findHandovers({ base, head }: BothSides): Handover[];
/** Compares the new schema of each such table with its old one, as two versions. */
export declare function withHandovers(found: Pairs, handovers: readonly Handover[]): Pairs;
/** Settles what a new path means for the tables: an edit of the same table, a new table, or an old one left with no schema. */
export declare function withTableMoves(found: Pairs, names: BothTableNames): Pairs;
/** Once such a move is merged, no query is looked for, and nothing else would say so. */
export declare function lostNameNotices({ pairs }: Pairs, names: BothTableNames): string[];
export declare function isSameTable(first: string | null, second: string | null): boolean;
/** Where a schema stood at the base, also if it stands in at the path of its next version. */
export declare function formerPlaceOf(before: Schema): Address;

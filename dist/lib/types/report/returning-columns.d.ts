import { type Change } from '../changes/change.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Located, Pair } from '../pairing/pair.js';
interface Return {
    readonly version: Located;
    readonly change: Change;
}
/**
 * Rows that an earlier version wrote still hold a column that was removed since. So a column that seems new is judged
 * against the latest version that had it.
 */
export declare function returningColumns({ earlier, isNewMajor, after }: Pair, changes: readonly Change[], compareWith: (version: Located, then: MappedSchema) => readonly Change[]): Return[];
export {};

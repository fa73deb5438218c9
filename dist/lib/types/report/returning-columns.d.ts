import { type Change } from '../changes/change.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Located, Pair } from '../pairing/pair.js';
interface Return {
    readonly version: Located;
    readonly change: Change;
}
type Compare = (version: Located, then: MappedSchema) => readonly Change[];
/** The retypings that show only against another version than the one before, whose rows are still in the table. */
export declare function returningColumns(pair: Pair, changes: readonly Change[], compareWith: Compare): Return[];
export {};

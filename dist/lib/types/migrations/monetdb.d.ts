import { type Lineage } from './lineage.js';
import { type Plan } from './migration.js';
/** A MonetDB table has only top-level columns, and changes in place only by new ones at its end, names and NULLs. */
export declare function planMonetdb(lineage: Lineage, table: string): Plan;

import type { ColumnOperations } from '../changes/operations.js';
import type { Migration } from '../migrations/migration.js';
import type { Pair } from '../pairing/pair.js';
import type { Fragments } from '../tables/fragments.js';
import type { Tables } from '../tables/tables.js';
import type { TargetName } from '../targets/target.js';
/** What one changed schema does to its columns. */
export interface Changed {
    readonly pair: Pair;
    readonly operations: ColumnOperations | 'too large';
}
export interface Planned {
    readonly migrations: Migration[];
    readonly byPair: Map<Pair, readonly Migration[]>;
    readonly notices: string[];
}
/** One script for each table and target. A fragment has no table, and a new table needs no script. */
export declare function planMigrations(changed: readonly Changed[], tables: Tables, fragments: Fragments, targets: readonly TargetName[]): Planned;

import type { ColumnOperations } from '../../diff/operations.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { Fragments } from '../../project/tables/fragments.js';
import type { Tables } from '../../project/tables/tables.js';
import type { Migration } from '../../targets/migrations/plan.js';
import type { TargetName } from '../../targets/target.js';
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

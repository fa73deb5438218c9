import type { Target } from '../targets/target.js';
import type { TableSchemas } from './apply.js';
import type { Plan } from './migration.js';
export interface TableToMigrate extends TableSchemas {
    /** What `tables` calls it. */
    readonly name: string | null;
    /** Whether a name is that of another table, and so none for a copy. */
    isTaken(name: string): boolean;
}
/** Plans for the whole table, as no finding can alone. Gives no plan where the table needs no change. */
export declare function planFor(table: TableToMigrate, target: Target): Plan | undefined;
export declare function listed(paths: readonly (readonly string[])[]): string;

import type { Steps, Target, TargetName } from '../target.js';
import type { TableSchemas } from './apply.js';
export interface TableToMigrate extends TableSchemas {
    /** What `tables` calls it. */
    readonly name: string | null;
    /** Whether a name is that of another table, and so none for a copy. */
    isTaken(name: string): boolean;
}
/** Plans for the whole table, as no finding can alone. Gives no plan where the table needs no change. */
export declare function planMigration(table: TableToMigrate, target: Target): MigrationPlan | undefined;
export declare function listed(paths: readonly (readonly string[])[]): string;
export interface MigrationPlan extends Steps {
    /** `manual` has no statements, and its notes say why. */
    readonly method: 'alter' | 'copy' | 'manual';
    /** For a copy: the new table. */
    readonly copy?: string;
}
/** What takes one table from its old schemas to the new ones, on one target. */
export interface Migration extends MigrationPlan {
    /** The first of its schemas that changed. */
    readonly file: string;
    readonly pointer?: string;
    readonly name?: string;
    /** The addresses of all that did. Absent only in a report that release 0.1 wrote. */
    readonly schemas?: readonly string[];
    readonly target: TargetName;
    readonly table: string;
    /** The whole script: notes, checks and statements. */
    readonly sql: string;
}
export declare function manual(reason: string): MigrationPlan;
/** Text that stays a comment: tools split scripts at semicolons and pair up quotes, and Spark substitutes `${…}`. */
export declare function comment(text: string): string;
/** No comment follows the last statement, so that each part between two semicolons is a statement. */
export declare function printScript({ notes, checks, statements }: MigrationPlan, addresses: readonly string[], target: TargetName, table: string): string;

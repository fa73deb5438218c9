import { type Risk } from './conversion.js';
import { type Format } from './formats.js';
import type { Lineage } from './lineage.js';
import type { MigrationCheck, Plan } from './migration.js';
export declare function checkOf({ kind, path }: Omit<Risk, 'condition'>, sql: string): MigrationCheck;
/** `sales.orders_v2` for `sales.orders`, also when the last part is quoted. */
export declare function copyName(table: string): string;
export declare function copyNotes(table: string): string[];
export declare function planCopy({ before, after }: Lineage, format: Format, table: string): Plan;

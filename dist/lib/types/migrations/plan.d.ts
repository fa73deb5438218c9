import type { TargetName } from '../findings/finding.js';
import type { MappedSchema } from '../mapping/mapper.js';
import { type Plan } from './migration.js';
/** Plans for the whole table, as no finding can alone. Gives no plan where the table needs no change. */
export declare function plannerFor(before: MappedSchema, after: MappedSchema): (target: TargetName, table: string) => Plan | undefined;

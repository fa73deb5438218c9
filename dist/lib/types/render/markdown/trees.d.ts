import type { Outcome } from '../../commands/check/outcome.js';
import type { EditGroup } from '../edit-groups.js';
/** What changed in the Spark schema, for the first few schemas, in the form of `printSchema`. */
export declare function schemaTrees(topics: readonly EditGroup[], { mapped }: Outcome): string[];

import { type Format } from './formats.js';
import { type Lineage } from './lineage.js';
import type { Plan } from './migration.js';
/** Why `ALTER TABLE` does not reach the new schema, as the end of a sentence. */
export type Impasse = string;
export declare function planAlter(lineage: Lineage, format: Format, table: string): Plan | Impasse;

import type { Migration } from '../../migrations/migration.js';
import { type Report } from '../../report/report.js';
/** Those of the schemas with the worst findings first. */
export declare function migrationsByUrgency(report: Report): Migration[];
/** A script is shown whole or not at all, as half of one would do harm. */
export declare function migrationBlocks(all: readonly Migration[], maxBytes: number): string[];

import type { Migration } from '../../targets/migrations/plan.js';
import type { Report } from '../../verdict/report.js';
/** Those of the schemas with the worst findings first. */
export declare function migrationsByUrgency(report: Report): Migration[];
/** A script is shown whole or not at all, as half of one would do harm. */
export declare function scriptBlocks(all: readonly Migration[], maxBytes: number): string[];
/** For a comment: a few `ALTER` statements stand in a fold, and any other migration is one line. */
export declare function briefMigrationBlocks(report: Report, maxBytes: number, summaryUrl: string | undefined): string[];

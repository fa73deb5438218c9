import type { Outcome } from '../commands/check/outcome.js';
import type { Report } from '../verdict/report.js';
import { type Palette } from './text.js';
export declare const REPORT_FORMATS: readonly ["text", "markdown", "json", "sarif", "gitlab", "junit", "sql"];
export type ReportFormat = (typeof REPORT_FORMATS)[number];
export declare function renderOutcome(outcome: Outcome, format: ReportFormat, palette?: Palette): string;
/** Every migration, oldest release first. An error is told too, so that a missing script is not taken for none. */
export declare function renderSql(reports: readonly Report[]): string;

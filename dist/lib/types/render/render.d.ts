import type { Outcome } from '../check/outcome.js';
import { type Palette } from './text.js';
export declare const REPORT_FORMATS: readonly ["text", "markdown", "json", "sarif", "gitlab", "junit", "sql"];
export type ReportFormat = (typeof REPORT_FORMATS)[number];
export declare function renderOutcome(outcome: Outcome, format: ReportFormat, palette?: Palette): string;

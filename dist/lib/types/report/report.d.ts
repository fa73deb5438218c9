import type { FailOn } from '../config/config.js';
import type { Finding, TargetName } from '../findings/finding.js';
export type Bump = 'major' | 'minor' | 'patch' | 'none';
export interface SchemaReport {
    readonly file: string;
    /** The file that it was compared with; null for a new schema. */
    readonly previous: string | null;
    /** `versioned` is a new file that was compared with an earlier version. */
    readonly status: 'added' | 'removed' | 'modified' | 'renamed' | 'versioned';
    readonly findings: readonly Finding[];
}
export interface ReportError {
    readonly file: string | null;
    readonly line: number | null;
    readonly message: string;
}
export interface Summary {
    readonly breaking: number;
    readonly warning: number;
    readonly safe: number;
    /** An accepted finding counts only here. */
    readonly accepted: number;
    readonly errors: number;
}
export interface Report {
    readonly version: 1;
    readonly base: string;
    readonly head: string;
    readonly passed: boolean;
    readonly bump: Bump;
    readonly summary: Summary;
    readonly failOn: FailOn;
    readonly targets: readonly TargetName[];
    /** Every schema that was compared, with or without findings. */
    readonly schemas: readonly SchemaReport[];
    readonly errors: readonly ReportError[];
    /** What a reviewer should know beside the findings, such as a changed policy or an expired waiver. */
    readonly notices: readonly string[];
}
export declare function isGating({ level, accepted }: Finding, failOn: FailOn): boolean;
export declare function findingsOf({ schemas }: Pick<Report, 'schemas'>): Finding[];
/** Works out the summary and the verdict. */
export declare function conclude(parts: Omit<Report, 'version' | 'passed' | 'summary'>): Report;
export declare function bumpFor(findings: readonly Finding[], commentsDiffer: boolean): Bump;
export declare function toReportError(error: unknown): ReportError;
/** The report of a check that could not start. */
export declare function failedReport(error: unknown): Report;

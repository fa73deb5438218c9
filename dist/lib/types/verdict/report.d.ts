import type { FailOn } from '../project/config/keys.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Finding, ReaderSearch } from '../rules/finding.js';
import type { Migration } from '../targets/migrations/plan.js';
import type { TargetName } from '../targets/target.js';
export type Bump = 'major' | 'minor' | 'patch' | 'none';
export interface SchemaReport {
    readonly file: string;
    /** For one of several schemas in a file: where it stands, and what it is known by. */
    readonly pointer?: string;
    readonly name?: string;
    /** What `tables` calls its table. Absent only in a report that release 0.1 wrote. */
    readonly table?: string | null;
    /** The file that it was compared with; null for a new schema. */
    readonly previous: string | null;
    /** `versioned` is a new file that was compared with an earlier version. */
    readonly status: Pair['status'];
    /** For a schema that is added or removed: it is only a part of others, and has no table. */
    readonly isFragment?: true;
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
    /** One for each table and target that needs one. Absent only in a report that release 0.1 wrote. */
    readonly migrations?: readonly Migration[];
    /** Absent when no finding asked for a search. */
    readonly readers?: ReaderSearch | undefined;
    /** False when nothing was compared because there is no schema at all. Absent when there is one. */
    readonly hasSchemas?: false;
    readonly errors: readonly ReportError[];
    /** What a reviewer should know beside the findings, such as a changed policy or an expired waiver. */
    readonly notices: readonly string[];
}
/** What a schema's fingerprints are made from. */
export declare function identityOf({ file, name }: Pick<SchemaReport, 'file' | 'name'>): string;
export declare function comparedCount({ schemas }: Pick<Report, 'schemas'>): number;
/** A finding with the schema that it belongs to. */
export interface ReportedFinding {
    readonly schema: SchemaReport;
    readonly finding: Finding;
}
export declare function entriesOf({ schemas }: Pick<Report, 'schemas'>): ReportedFinding[];
export declare function isGating({ level, accepted }: Finding, failOn: FailOn): boolean;
export declare function findingsOf({ schemas }: Pick<Report, 'schemas'>): Finding[];
/** Works out the summary and the verdict. */
export declare function conclude(parts: Omit<Report, 'version' | 'passed' | 'summary'>): Report;
export declare function bumpFor(all: readonly Finding[], commentsDiffer: boolean): Bump;
export declare function toReportError(error: unknown): ReportError;
/** The report of a check that could not start. */
export declare function failedReport(error: unknown): Report;
export declare function migrationsOf({ migrations }: Pick<Report, 'migrations'>, schema: SchemaReport): readonly Migration[];

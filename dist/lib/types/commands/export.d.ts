import { DriftError } from '../support/errors.js';
import type { ReportError } from '../verdict/report.js';
import type { Survey } from './list/survey.js';
export declare const EXPORT_FORMATS: readonly ["json", "ddl", "python", "scala"];
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export interface Exported {
    /** Path within the folder → text. */
    readonly files: ReadonlyMap<string, string>;
    readonly warnings: readonly string[];
    readonly errors: readonly DriftError[];
}
/** Paths are within the folder. With any error, the folder is left as it is. */
export interface ExportResult {
    readonly files: readonly string[];
    readonly written: readonly string[];
    readonly removed: readonly string[];
    /** Whether the folder needed no change. */
    readonly wasUpToDate: boolean;
    readonly warnings: readonly string[];
    readonly errors: readonly ReportError[];
}
/** The Spark schema of every schema, at the path that its file has in the repository. */
export declare function buildExport({ schemas, passedOver, notices }: Survey, format: ExportFormat): Exported;

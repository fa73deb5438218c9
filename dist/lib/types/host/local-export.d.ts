import { type ExportFormat } from '../matching/export.js';
import { type ReportError } from '../report/report.js';
import type { Workspace } from './workspace.js';
export interface ExportRequest {
    readonly cwd: string;
    readonly out: string;
    readonly format: ExportFormat;
    /** Changes nothing, and only tells what would change. */
    readonly check: boolean;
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
export declare function exportLocally(workspace: Workspace, { cwd, out, format, check }: ExportRequest): Promise<ExportResult>;

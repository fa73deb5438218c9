import { type ExportFormat, type ExportResult } from '../export/export.js';
import type { Workspace } from './workspace.js';
export interface ExportRequest {
    readonly cwd: string;
    readonly out: string;
    readonly format: ExportFormat;
    /** Changes nothing, and only tells what would change. */
    readonly check: boolean;
}
export declare function exportLocally(workspace: Workspace, { cwd, out, format, check }: ExportRequest): Promise<ExportResult>;

import type { Changelog, ChangelogRequest } from '../commands/changelog/changelog.js';
import type { Section } from '../commands/changelog/sections.js';
import type { ExportFormat, ExportResult } from '../commands/export.js';
import { type Listing } from '../commands/list/listing.js';
import type { Survey } from '../commands/list/survey.js';
import type { ReaderListing, ReaderQuestion } from '../commands/readers.js';
import type { Replay, ReplayRange, ReplayRequest } from '../commands/replay/replay.js';
import type { TablesVerification } from '../commands/verify/tables.js';
import type { Workspace } from './workspace.js';
export declare function surveyLocally(workspace: Workspace, ref: string | undefined): Promise<Survey>;
export declare function verifyLocally(workspace: Workspace): Promise<TablesVerification>;
export declare function readersLocally(workspace: Workspace, question: ReaderQuestion): Promise<ReaderListing>;
export declare function listLocally(workspace: Workspace, ref: string | undefined): Promise<Listing>;
export declare function replayLocally(workspace: Workspace, range: ReplayRange, onProgress?: ReplayRequest['onProgress']): Promise<Replay>;
interface ExportRequest {
    readonly cwd: string;
    readonly out: string;
    readonly format: ExportFormat;
    /** Changes nothing, and only tells what would change. */
    readonly check: boolean;
}
export declare function exportLocally(workspace: Workspace, { cwd, out, format, check }: ExportRequest): Promise<ExportResult>;
type ChangelogRange = Pick<ChangelogRequest, 'from' | 'to' | 'release' | 'tagPrefix' | 'all'>;
export declare function makeChangelogs(workspace: Workspace, range: ChangelogRange): Promise<Changelog[]>;
/** Adds or replaces the sections in a changelog file. False when it already had them. */
export declare function writeSections(file: string, sections: readonly Section[]): boolean;
export {};

import type { ReportError, SchemaReport, Summary } from '../../verdict/report.js';
import type { CheckRequest } from '../check/check.js';
import type { History } from '../history.js';
export interface ReplayRange {
    /** How many commits that changed a schema. */
    readonly last?: number | undefined;
    /** A day as YYYY-MM-DD, which counts, or a ref, which does not. */
    readonly since?: string | undefined;
}
export interface ReplayRequest extends ReplayRange {
    readonly history: History;
    /** For every commit alike, so its config comes with its content. */
    readonly check: Omit<CheckRequest, 'base' | 'head'>;
    readonly onProgress?: CheckRequest['onProgress'];
}
/** Checks each first-parent commit that changed a schema against its parent, and tries the settings that cut noise. */
export declare function replayHistory(request: ReplayRequest): Promise<Replay>;
export interface ReplayedCommit {
    readonly commit: string;
    /** YYYY-MM-DD. */
    readonly date: string;
    readonly subject: string;
    readonly passed: boolean;
    readonly summary: Summary;
    /** As in a report, with only the findings that fail the gate. */
    readonly schemas: readonly SchemaReport[];
    readonly errors: readonly ReportError[];
}
/** A setting under which some of the blocked commits would have passed. */
export interface Suggestion {
    readonly setting: string;
    /** What a team says of itself by setting it. */
    readonly declares: string;
    /** What it lets through or rests on, such as how many schemas a waiver covers. Absent only in a replay that release 0.2 wrote. */
    readonly price?: string;
    /** The lines to paste into the config file. */
    readonly config: string;
    /** The ids of the commits. */
    readonly clears: readonly string[];
}
/** How the check would have judged a repository's past. */
export interface Replay {
    readonly version: 1;
    /** The config file that was applied, or that the suggestions would start. */
    readonly configFile: string;
    /** The newest first. */
    readonly commits: readonly ReplayedCommit[];
    readonly suggestions: readonly Suggestion[];
    readonly notices: readonly string[];
}

import type { History } from '../changelog/history.js';
import type { CheckRequest } from '../check/check.js';
import type { Replay } from './model.js';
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

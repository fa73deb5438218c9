import { type CheckRequest } from '../check/check.js';
import type { Revision } from '../revisions/revision.js';
import type { History } from './history.js';
import type { Changelog } from './model.js';
export interface ChangelogRequest {
    readonly history: History;
    requestFor(head: Revision): Omit<CheckRequest, 'base' | 'head'>;
    readonly folder: string;
    readonly from?: string | undefined;
    readonly to?: string | undefined;
    /** Names the release, for one that has no tag yet. */
    readonly release?: string | undefined;
    readonly tagPrefix?: string | undefined;
    /** Every release up to `to`, not only the last. */
    readonly all?: boolean | undefined;
}
/** The changelog of one release, or of each with the newest first. */
export declare function buildChangelogs(request: ChangelogRequest): Promise<Changelog[]>;

import { ApiError } from './api.js';
import { type CommentState } from './comment-state.js';
import type { PullRequestApi } from './pull-request-api.js';
export declare const MAX_COMMENT_BYTES = 65000;
/** Tells this job's comment from that of another job on the same pull request. */
export interface CommentKeys {
    readonly own: string;
    /** The key that release 0.1 gave the same job. */
    readonly former: string;
}
/** This job's one comment on a pull request. */
export declare class StickyComment {
    private readonly api;
    private readonly keys;
    private ours;
    constructor(api: PullRequestApi, keys: CommentKeys);
    load(): Promise<ApiError | undefined>;
    /** The latest first. There are several when two first runs posted at once. */
    get states(): CommentState[];
    /** The states of all our jobs' comments, for a merge queue workflow that has no comment of its own. */
    get allStates(): CommentState[];
    header(state: CommentState): string;
    /** `body` must start with the header. Afterwards the job has one comment, or several that say the same. */
    save(body: string): Promise<ApiError | undefined>;
    private get copies();
}

import type { Api } from './api.js';
import { type CommentState } from './comment-state.js';
export declare const MAX_COMMENT_BYTES = 65000;
/** This job's one comment on a pull request. Anyone can paste the marker, so the author must match too. */
export declare class StickyComment {
    private readonly api;
    private readonly pullRequest;
    private readonly marker;
    private ours;
    private login;
    constructor(api: Api, pullRequest: number, key: string);
    readonly load: () => Promise<void>;
    get state(): CommentState | undefined;
    /** The states of all our jobs' comments, for a merge queue workflow that has no comment of its own. */
    get allStates(): CommentState[];
    header(state: CommentState): string;
    /** `body` must start with the header. */
    save(body: string): Promise<void>;
    private get existing();
    private refresh;
    /** `GET /user` knows a person's token and GraphQL an app's. A passing failure must not be taken for an answer. */
    private ownLogin;
}

import { type Api, ApiError } from './api.js';
/** A pull request as it is now. A payload has it as it was at the event. */
export interface PullRequestNow {
    readonly head: string;
    readonly baseBranch: string;
    readonly author: string | undefined;
    /** Its own runs get a token that cannot write, as a fork's and Dependabot's do. */
    readonly isUntrusted: boolean;
}
export interface Labelling {
    /** The latest event that set the label; undefined when GitHub does not tell. */
    readonly event: {
        readonly id: number;
        readonly time: number;
        readonly actor: string | undefined;
    } | undefined;
    /** The base branch changed or the head was rewritten after that. */
    readonly isDisturbed: boolean;
}
/** Something that happened to a pull request. */
export interface IssueEvent {
    readonly id: number;
    readonly time: number;
    readonly actor: string | undefined;
    readonly addedLabel: string | undefined;
    /** The base branch changed, or the head was rewritten. */
    readonly isDisturbance: boolean;
}
export interface OwnComment {
    readonly id: number;
    readonly body: string;
}
/** What the Action asks of GitHub about one pull request. A failure is a value, so it cannot pass for "none". */
export interface PullRequestApi {
    current(): Promise<PullRequestNow | ApiError>;
    labelling(label: string): Promise<Labelling | 'absent' | ApiError>;
    /** `team` is `org/slug`. */
    isMember(team: string, login: string): Promise<boolean | ApiError>;
    /** Anyone can paste our marker, so the author must be the token's too. */
    ownComments(start: string): Promise<readonly OwnComment[] | ApiError>;
    create(body: string): Promise<unknown>;
    update(id: number, body: string): Promise<unknown>;
    remove(id: number): Promise<unknown>;
}
export declare function isSameLabel(first: string | undefined, second: string): boolean;
export declare function pullRequestApi(api: Api, number: number): PullRequestApi;

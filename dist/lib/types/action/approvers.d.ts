import type { PullRequestApi } from './pull-request-api.js';
/** Whether a label counts, and if not, a sentence that says what is needed. */
export type Permission = 'granted' | {
    readonly refusal: string;
    /** The label was set by someone who cannot approve, so no re-run will help. */
    readonly isFinal?: true;
};
export interface Labeller {
    /** Who set the label. More than one where the event and GitHub's list of events disagree, and none if neither tells. */
    readonly logins: readonly string[];
    readonly author: string | undefined;
}
export declare function waitingSentence(approvers: readonly string[], label: string): string;
export declare function askPermission({ logins, author }: Labeller, approvers: readonly string[], api: PullRequestApi): Promise<Permission>;

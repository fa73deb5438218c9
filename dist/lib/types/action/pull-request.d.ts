import { type Outcome } from '../commands/check/outcome.js';
import type { LabelState } from '../render/markdown/report.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import { type PullRequestApi } from './pull-request-api.js';
export interface Checked extends Outcome {
    /** Another attempt of this run would compare the same two commits. */
    readonly isPinned?: boolean;
}
export interface Checks {
    /** Checks the change against the branch that it now merges into. It does not throw. */
    change(baseBranch: string | undefined): Promise<Checked>;
    /** Checks the pull request apart from its merge group. */
    alone(): Promise<Outcome>;
}
export interface Reviewed extends Outcome {
    readonly labelState?: LabelState;
}
type ReviewSettings = Pick<Inputs, 'comment' | 'commentKeys' | 'label' | 'mentionsOwners'>;
/** Checks a pull request, applies the override label and keeps the comment. No failure of GitHub's makes a pass. */
export declare class PullRequest {
    private readonly api;
    private readonly event;
    private readonly settings;
    private readonly warn;
    private readonly comment;
    private readonly isQueued;
    private readonly head;
    private now;
    private baseBranch;
    private labelUse;
    private isLabelSet;
    constructor(api: PullRequestApi, event: Event, settings: ReviewSettings, warn: (message: string) => void);
    /** The final outcome. */
    review(checks: Checks): Promise<Reviewed>;
    /** `report` is the outcome's, after the label was applied. */
    private reviewed;
    private learn;
    /** What a refused person saw must not be recorded under a label that someone else has set since. */
    private isDoubtful;
    /** What the label covers is recorded whoever set it. Whether that person may approve is asked on each run. */
    private useOfLabel;
    private onBranch;
    private inQueue;
    private approved;
    private get isCurrent();
    private nextState;
    /** A re-run keeps its id, and must not overwrite what a later run found on another commit, or at all if it could not look. */
    private isOvertakenBy;
    private hasOtherBase;
    /** Without GitHub's word on the base branch, a later run's comment may still show that it has changed. */
    private unlessRetargeted;
    /** This goes by the report before the label, as only a comment can record what the label approved. */
    private hasNews;
    private save;
    private warnOfComment;
}
export {};

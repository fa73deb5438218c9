import type { Outcome } from '../report/comparer.js';
import { type Report } from '../report/report.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
/** Applies the override label to a report, and keeps the comment. A failure of GitHub's never changes a verdict to a pass. */
export declare class PullRequest {
    private readonly number;
    private readonly event;
    private readonly inputs;
    private readonly api;
    private readonly comment;
    private readonly label;
    constructor(number: number, event: Event, inputs: Inputs);
    /** The final report. */
    review(outcome: Outcome): Promise<Report>;
    private labelling;
    private nextState;
    private inQueue;
    private withApproval;
    private withoutState;
    private withUnreadLabel;
    /** A re-run keeps its id and its commit, and must not overwrite the report on a later push. */
    private isOvertaken;
    private isWorthAComment;
    private body;
    private warnOfComment;
}

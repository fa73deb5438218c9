import { type Report } from '../report/report.js';
import type { CommentState, FindingSet } from './comment-state.js';
import type { Event } from './event.js';
import { type Labelling } from './label.js';
interface Situation {
    readonly event: Event;
    readonly label: string;
    readonly labelling: Labelling;
    readonly previous: CommentState | undefined;
    readonly current: FindingSet;
}
/** The findings that were there when the label was set. */
export declare function approvalOf({ event, label, labelling, previous, current, }: Situation): NonNullable<CommentState['approved']>;
export declare function withLabelAccepted(report: Report, label: string, fingerprints: readonly string[]): Report;
export declare function withNotice(report: Report, notice: string): Report;
export {};

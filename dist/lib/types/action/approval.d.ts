import type { CommentState, FindingSet } from './comment-state.js';
import type { Labelling } from './pull-request-api.js';
/** What a run knows. `unknown` is what could not be read, and never stands for "none". */
export interface LabelFacts {
    readonly label: Labelling | 'absent' | 'unknown';
    /** What our comments record, the latest first. `impossible` when no comment can ever be written. */
    readonly records: readonly CommentState[] | 'impossible' | 'unknown';
    /** The findings that gate in this run. */
    readonly findings: FindingSet;
    /** This run was started by the label, and compares just what the pull request was at that moment. */
    readonly sawLabelSet: boolean;
    /** The time since when the pull request has been what this run compares; undefined if it is not known to be that now. */
    readonly unchangedSince: number | undefined;
    /** Only some people may approve, so it matters who set the label. */
    readonly hasApprovers: boolean;
}
export type Approval = {
    readonly covers: 'nothing' | 'unknown' | 'pull-request';
} | {
    readonly covers: 'listed';
    readonly sets: readonly FindingSet[];
    readonly labelEvent: number | null;
    /** An earlier release recorded it, and it stands whoever set the label. */
    readonly isInherited?: boolean;
};
/** What the label approves: the findings that are known to have been there when it was set. */
export declare function approvalOf(knowledge: LabelFacts): Approval;

import { type Report } from '../verdict/report.js';
import type { Approval } from './approval.js';
import type { Permission } from './approvers.js';
import { type FindingSet } from './comment-state.js';
/** The label, and whether it counts. */
export interface LabelUse {
    readonly label: string;
    readonly labeller: string | undefined;
    /** Empty where anyone may approve. */
    readonly approvers: readonly string[];
    readonly permission: Permission;
}
export declare function gatingFingerprints(report: Report): string[];
/** The gating findings that any of the sets holds. */
export declare function heldBy(sets: readonly FindingSet[], report: Report): Set<string>;
/** The report with what the label approves accepted, and a word on what it does not. `own` is all that the pull request itself has. */
export declare function withApproval(report: Report, { label, labeller, approvers, permission }: LabelUse, approval: Approval, own?: readonly string[]): Report;

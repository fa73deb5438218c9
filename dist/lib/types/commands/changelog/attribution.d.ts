import type { Finding } from '../../rules/finding.js';
import type { Report } from '../../verdict/report.js';
import { type ReportedFinding } from '../../verdict/report.js';
import type { Commit } from '../history.js';
interface FindingOrigin {
    readonly commit: Commit | undefined;
    /** The finding as it was at that commit, where a waiver that has since been deleted still covered it. */
    readonly then: Finding | undefined;
}
/** Finds the commit that brought each finding. `reportAt` compares the start of the range with a commit in it. */
export declare function attribute(report: Report, commits: readonly Commit[], reportAt: (commit: string) => Promise<Report | undefined>): Promise<Map<Finding, FindingOrigin>>;
/**
 * A finding with the verdict of the commit that brought it. `ownReport` checks that commit alone, by its date, as sunsets
 * and `released` need. Undefined for a sunset that gave enough notice then.
 */
export declare function asOfItsCommit({ schema, finding }: ReportedFinding, then: Finding | undefined, ownReport: () => Promise<Report | undefined>, usesReleased: boolean): Promise<Finding | undefined>;
export {};

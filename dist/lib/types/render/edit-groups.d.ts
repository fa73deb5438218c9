import type { Advice } from '../rules/finding.js';
import type { Report, ReportedFinding } from '../verdict/report.js';
import type { Status } from './words.js';
/** The findings of one edit, however many tables, versions and columns it reaches. */
export interface EditGroup {
    /** The worst of its findings, which stands for all. */
    readonly lead: ReportedFinding;
    readonly entries: readonly ReportedFinding[];
    readonly status: Status;
    /** The names of the tables that it reaches, or the addresses of schemas that have none. */
    readonly tables: readonly string[];
}
/** Worst first, and among equals those that harm a known query. */
export declare function groupByEdit(report: Pick<Report, 'schemas'>): EditGroup[];
export declare function isOfWholeSchemas({ lead }: EditGroup): boolean;
/** Whether the edit could be made in steps that break nothing, and has not been accepted as it is. */
export declare function needsSafeOrder({ lead, status }: EditGroup): boolean;
export declare function findingCount(topics: readonly EditGroup[]): number;
/** Edits that have one next step. */
export interface StepGroup {
    readonly step: string | undefined;
    readonly topics: readonly EditGroup[];
}
/** In the order of the topics. A step that several edits share is told once, of "each". */
export declare function groupsByStep(topics: readonly EditGroup[]): StepGroup[];
/** All but the next step, what tells nothing of this change, and the statements that a migration stands in for. */
export declare function otherAdvice({ schema, finding }: ReportedFinding, report: Report): Advice[];

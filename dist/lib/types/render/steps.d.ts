import type { Advice } from '../findings/finding.js';
import type { Entry, Report } from '../report/report.js';
import type { Topic } from './topics.js';
/** Edits that have one next step. */
export interface StepGroup {
    readonly step: string | undefined;
    readonly topics: readonly Topic[];
}
/** In the order of the topics. A step that several edits share is told once, of "each". */
export declare function groupsByStep(topics: readonly Topic[]): StepGroup[];
/** All but the next step, what tells nothing of this change, and the statements that a migration stands in for. */
export declare function otherAdvice({ schema, finding }: Entry, report: Report): Advice[];

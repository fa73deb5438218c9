import type { MappedSchema } from '../../mapping/graph.js';
import type { PolicySource } from '../../project/config/config.js';
import type { WaiverLayout } from '../../project/config/waiver-layout.js';
import type { EvidenceByFinding } from '../../verdict/evidence.js';
import type { Report } from '../../verdict/report.js';
import type { Comparison } from './compare.js';
/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
    readonly report: Report;
    readonly changesPolicy?: boolean;
    /** The config file that waivers belong in. */
    readonly configFile: string;
    readonly waiverLayout: WaiverLayout;
    /** Under `base`, a waiver does not count in the change that adds it. */
    readonly policyFrom?: PolicySource;
    /** Why nothing can be accepted, with a label or otherwise, until the config file is merged. */
    readonly policyFlaw?: string | undefined;
    /** Who may set the label, by the base's config. */
    readonly approvers?: readonly string[];
    mapped(address: string, side: 'before' | 'after'): MappedSchema | undefined;
}
/** For a report that did not come straight from a comparison. */
export declare function bareOutcome(report: Report): Outcome;
/** Decides each finding by its evidence, and gathers the report. */
export declare function buildReport(comparison: Comparison, evidence: EvidenceByFinding, notices: readonly string[]): Report;
export declare function outcomeOf({ sides: { head, configFile }, pairs }: Comparison, report: Report): Outcome;

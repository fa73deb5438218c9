import type { Acceptance, Finding } from '../rules/finding.js';
import type { Evidence } from './decide.js';
import type { DraftFinding } from './draft.js';
import type { Report } from './report.js';
/** The finding as the report has it, with its readers and its verdict. */
export declare function withVerdict({ finding, pair, removesFragment }: DraftFinding, evidence: Evidence): Finding;
/** The report with those of its gating findings accepted that a label covers. */
export declare function withLabel(report: Report, fingerprints: ReadonlySet<string>, byPerson: Acceptance): Report;
/**
 * A changelog spans many commits, and tells each finding as it was decided at the one that brought it. `then` is the
 * finding as that commit had it. A sunset or `released` still gives way to a query that fails at the release.
 */
export declare function withPastVerdict(finding: Finding, then: Finding): Finding;

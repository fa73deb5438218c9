import type { Acceptance, Finding } from '../rules/finding.js';
import type { Level } from '../targets/target.js';
import type { SchemaReport } from '../verdict/report.js';
import { type Report, type ReportError, type ReportedFinding } from '../verdict/report.js';
export type Status = Level | 'accepted';
export declare function statusOf({ accepted, level }: Finding): Status;
export declare function worstFirst(entries: readonly ReportedFinding[]): ReportedFinding[];
export declare function gatingEntries(report: Report): ReportedFinding[];
export declare function columnOf({ column, inside }: Finding): string;
export declare function exampleSentence({ example, exampleOutcome }: Finding): string;
/** A finding for a place that shows it apart from the report. */
export declare function sentenceOf({ schema, finding }: ReportedFinding): string;
export declare const NO_SCHEMA_HINT = "If there are some, name them under `schemas` in the config file.";
export declare const MORE_COLUMNS = "The same change reaches more columns through shared definitions; the shortest paths are listed.";
/** Where a message for the new revision should point: a removal has no line there. */
export declare function headPlace({ schema, finding: { cause } }: ReportedFinding): {
    file: string;
    line: number;
};
export declare function errorLine({ file, line, message }: ReportError): string;
export declare function tableOf(schema: SchemaReport): string;
/** The last field of a column's name, as the schema spells it. */
export declare function propertyIn(column: string): string;
/** The label of a type, for an author who does not know the word "fallback". */
export declare function explained(label: string): string;
/** What happened to a column, and the edit that did it. The edit is left out where it would only say the same again. */
export declare function describeChange({ schema, finding }: ReportedFinding): {
    what: string;
    edit: string | undefined;
};
/** The targets on which a finding has its level, unless that tells nothing. */
export declare function harmedTargets({ level, targets }: Finding): string[];
/** Which ways to green nearly applied, and what stopped them. Findings that share both share a sentence. */
export declare function stoppedSentences(report: Report): string[];
/** `quote` makes text from the config file safe to show. */
export declare function acceptanceOf({ by, reason, approver }: Acceptance, quote: (text: string) => string): string;

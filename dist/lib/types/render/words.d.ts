import type { Advice, Finding, Level } from '../findings/finding.js';
import { type Entry, type Report, type ReportError } from '../report/report.js';
export type Standing = Level | 'accepted';
export declare function standingOf({ accepted, level }: Finding): Standing;
export declare function worstFirst(entries: readonly Entry[]): Entry[];
export declare function gatingEntries(report: Report): Entry[];
export declare function headline(report: Report): string;
export declare function columnOf({ column, inside }: Finding): string;
export declare function exampleSentence({ example, exampleOutcome }: Finding): string;
/** A finding for a place that shows it apart from the report. */
export declare function sentenceOf({ schema, finding }: Entry): string;
export declare const NO_SCHEMA_HINT = "If there are some, name them under `schemas` in the config file.";
export declare const MORE_COLUMNS = "The same change reaches more columns through shared definitions; the shortest paths are listed.";
export declare const ACCEPTED_BY: {
    readonly config: "waiver";
    readonly label: "label";
    readonly 'major-version': "version";
};
/** Where a message for the new revision should point: a removal has no line there. */
export declare function headPlace({ schema, finding: { cause } }: Entry): {
    file: string;
    line: number;
};
export declare function errorLine({ file, line, message }: ReportError): string;
/** A finding's advice, without the statements that its schema's migration stands in for. */
export declare function adviceBesideMigrations({ schema, finding }: Entry, report: Report): Advice[];

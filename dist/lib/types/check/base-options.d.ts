import type { Report } from '../report/report.js';
/** Adds what the schema edits do under the base's mapping options, and a changed option would hide. */
export declare function withFindingsUnder(report: Report, underBase: Report): Report;

import type { Report } from '../verdict/report.js';
/** Marks the lines behind errors and findings, worst first and each edit once, and the lines of queries that fail. */
export declare function annotate(report: Report): void;
export declare const MAX_SUMMARY_BYTES = 1000000;
export declare function warn(message: string): void;
/** The step has failed until this is called. */
export declare function pass(): void;
export declare function fail(message: string): void;
/** Outputs are paths and counts, because a large value would break the steps that use it. */
export declare function setFileOutput(name: string, fileName: string, text: string): void;
export declare function setVerdictOutputs({ passed, summary, bump }: Report): void;
export declare function writeSummary(markdown: string): void;

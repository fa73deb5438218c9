import type { Report } from '../report/report.js';
/** Marks the lines behind errors and findings, worst first and each edit once, and the lines of queries that fail. */
export declare function annotate(report: Report): void;

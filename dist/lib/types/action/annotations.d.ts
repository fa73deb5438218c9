import type { Report } from '../report/report.js';
/** Marks the lines behind errors and findings, worst first, each cause once. */
export declare function annotate(report: Report): void;

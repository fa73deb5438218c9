import type { Report } from '../report/report.js';
export declare function renderSarif(report: Report): string;

import type { Report } from '../verdict/report.js';
export declare function renderSarif(report: Report): string;

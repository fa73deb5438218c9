import type { Report } from '../report/report.js';
/** Every migration, oldest release first. An error is told too, so that a missing script is not taken for none. */
export declare function renderSql(reports: readonly Report[]): string;

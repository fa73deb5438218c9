import { type Report } from '../report/report.js';
/** GitLab's Code Quality report. */
export declare function renderGitlab(report: Report): string;

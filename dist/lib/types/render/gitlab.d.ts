import { type Report } from '../verdict/report.js';
/** GitLab's Code Quality report. */
export declare function renderGitlab(report: Report): string;

import { type Report } from '../verdict/report.js';
/** JUnit XML with a test for each finding. Only what fails the gate is a failure. */
export declare function renderJunit(report: Report): string;

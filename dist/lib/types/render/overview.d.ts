import type { Report } from '../report/report.js';
import type { Topic } from './topics.js';
/** The verdict and its tables. An edit counts once, however many columns it reaches. */
export declare function headline(report: Report, topics?: readonly Topic[]): string;
/** For a large change: how many edits of the worst standing each table and each rule has. */
export declare function overviewOf(topics: readonly Topic[]): {
    title: string;
    counts: string;
}[];
export declare function countsOf(names: readonly string[]): string;

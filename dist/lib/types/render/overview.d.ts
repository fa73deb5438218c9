import type { Report } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';
/** The verdict and its tables. An edit counts once, however many columns it reaches. */
export declare function headline(report: Report, topics?: readonly EditGroup[]): string;
/** For a large change: how many edits of the worst status each table and each rule has. */
export declare function overviewOf(topics: readonly EditGroup[]): {
    title: string;
    counts: string;
}[];
export declare function countsOf(names: readonly string[]): string;

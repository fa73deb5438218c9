import type { Advice } from '../../findings/finding.js';
import { type Report } from '../../report/report.js';
import type { Topic } from './topics.js';
/** How much of a report there is room for. */
export interface Room {
    /** The topics that get their explanation and advice. */
    readonly explained: ReadonlySet<Topic>;
    /** How many of a topic's schemas, and of each one's columns, are named. */
    readonly reach: number;
}
interface Setting {
    readonly report: Report;
    readonly room: Room;
}
/** One paragraph for all the columns of which the same is to be said. */
export declare function explanations(topics: readonly Topic[], setting: Setting): string[];
/** Statements with the same introduction share a block. */
export declare function adviceBlocks(advice: readonly Advice[]): string[];
export {};

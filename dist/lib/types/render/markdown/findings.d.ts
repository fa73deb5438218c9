import type { Advice } from '../../findings/finding.js';
import type { Report } from '../../report/report.js';
import { type Standing } from '../words.js';
import { type Hosting } from './syntax.js';
import type { Topic } from './topics.js';
export declare const ICONS: Readonly<Record<Standing, string>>;
/** How much of a report there is room for. */
export interface Room {
    /** The topics that get their explanation and advice. */
    readonly explained: ReadonlySet<Topic>;
    /** How many of a topic's schemas, and of each one's columns, are named. */
    readonly reach: number;
}
export interface View {
    readonly report: Report;
    readonly hosting: Hosting | undefined;
    readonly room: Room;
}
/** A table for each schema or shared file, each followed by its explanations. */
export declare function findingSections(topics: readonly Topic[], view: View): string[];
export declare function adviceBlocks(advice: readonly Advice[]): string[];

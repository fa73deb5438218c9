import type { Report } from '../../report/report.js';
import { type Standing } from '../words.js';
import { type Room } from './explanations.js';
import { type Hosting } from './syntax.js';
import type { Topic } from './topics.js';
export declare const ICONS: Readonly<Record<Standing, string>>;
export interface View {
    readonly report: Report;
    readonly hosting: Hosting | undefined;
    readonly room: Room;
}
/** A table for each schema or shared file, each followed by its explanations. */
export declare function findingSections(topics: readonly Topic[], view: View): string[];

import type { Entry, Report } from '../../report/report.js';
import type { ReaderChain } from '../readers.js';
import type { Topic } from '../topics.js';
import type { Standing } from '../words.js';
import type { Hosting } from './syntax.js';
export declare const ICONS: Readonly<Record<Standing, string>>;
export declare const OPEN_READERS = 3;
export interface View {
    readonly report: Report;
    readonly hosting?: Hosting | undefined;
    readonly mentionsOwners?: boolean | undefined;
    /** False where the heading has named the only table. */
    readonly namesTables: boolean;
    /** How many of an edit's schemas, columns and readers a fold lists. */
    readonly reach: number;
}
/** One edit as an item of a list, with its first readers beneath it. */
export declare function entryOf(topic: Topic, view: View): string;
export declare function lineOf(topic: Topic, view: View): string;
/** Such as "**3 schemas** are removed". */
export declare function wholeSchemas({ finding }: Entry, count: number): string;
export declare function readerLine(chain: ReaderChain, { report, hosting, mentionsOwners }: Pick<View, 'report' | 'hosting' | 'mentionsOwners'>): string;
/** Every column that an edit reaches, with the schemas that have it, as items of a list. */
export declare function reachLines({ lead, entries }: Topic, limit: number): string[];
/** Ends a list that was cut short. */
export declare function withRest(lines: readonly string[], total: number): string[];

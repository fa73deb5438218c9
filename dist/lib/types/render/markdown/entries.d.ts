import type { Report, ReportedFinding } from '../../verdict/report.js';
import type { EditGroup } from '../edit-groups.js';
import type { ReaderChain } from '../readers.js';
import type { Status } from '../words.js';
import type { Hosting } from './syntax.js';
export declare const ICONS: Readonly<Record<Status, string>>;
export declare const OPEN_READERS = 3;
export interface View {
    readonly report: Report;
    readonly hosting?: Hosting | undefined;
    /** The owners that are written as mentions, and not as code. */
    readonly mentioned?: ReadonlySet<string>;
    /** False where the heading has named the only table. */
    readonly namesTables: boolean;
    /** How many of an edit's schemas, columns and readers a fold lists. */
    readonly reach: number;
}
/** One edit as an item of a list, with its first readers beneath it. */
export declare function entryOf(topic: EditGroup, view: View, toldUses: Set<string>): string;
export declare function lineOf(topic: EditGroup, view: View): string;
/** Such as "**3 schemas** are removed". */
export declare function wholeSchemas({ finding }: ReportedFinding, count: number): string;
/** Those of the worst edits come first. */
export declare function ownersToMention(topics: readonly EditGroup[]): Set<string>;
export declare function readerLine(chain: ReaderChain, { report, hosting, mentioned }: Pick<View, 'report' | 'hosting' | 'mentioned'>): string;
/** Every column that an edit reaches, with the schemas that have it, as items of a list. */
export declare function reachLines({ lead, entries }: EditGroup, limit: number): string[];
/** Ends a list that was cut short. */
export declare function withRest(lines: readonly string[], total: number): string[];

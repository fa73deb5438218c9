import type { Entry, Report } from '../report/report.js';
import type { Standing } from './words.js';
/** The findings of one edit, however many tables, versions and columns it reaches. */
export interface Topic {
    /** The worst of its findings, which stands for all. */
    readonly lead: Entry;
    readonly entries: readonly Entry[];
    readonly standing: Standing;
    /** The names of the tables that it reaches, or the addresses of schemas that have none. */
    readonly tables: readonly string[];
}
/** Worst first. */
export declare function topicsOf(report: Pick<Report, 'schemas'>): Topic[];
export declare function isOfWholeSchemas({ lead }: Topic): boolean;
export declare function findingCount(topics: readonly Topic[]): number;

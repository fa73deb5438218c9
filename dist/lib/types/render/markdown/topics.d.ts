import type { Entry } from '../../report/report.js';
/** The findings that one edit caused, under one rule. A shared definition gives a topic many. */
export interface Topic {
    readonly lead: Entry;
    readonly entries: readonly Entry[];
    /** The schema that it is told under, or the shared file when it reaches several. */
    readonly home: string;
    readonly schemaCount: number;
}
/** Worst first. */
export declare function topicsOf(entries: readonly Entry[]): Topic[];

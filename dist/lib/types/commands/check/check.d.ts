import type { Sides, SidesRequest } from '../../project/sides/sides.js';
import type { ReaderRequest } from '../../readers/evidence.js';
import type { Report } from '../../verdict/report.js';
import type { History } from '../history.js';
import type { CompareOptions, Comparison } from './compare.js';
import type { Outcome } from './outcome.js';
export interface CheckRequest extends SidesRequest {
    /** YYYY-MM-DD, for the end dates of waivers. */
    readonly today?: string | undefined;
    /** For a past commit: its date, by which sunsets are judged in place of today. */
    readonly changeDay?: string | undefined;
    /** Without it, neither `released` nor a snapshot accepts anything. */
    readonly history?: History | undefined;
    /** What the caller has to say of the two revisions. */
    readonly notices?: readonly string[] | undefined;
    /** Without it, no readers are looked for. */
    readonly readers?: ReaderRequest | undefined;
    readonly onProgress?: CompareOptions['onProgress'];
}
/** Checks a change: what differs between two revisions, whom it harms, and whether it passes. */
export declare function checkRevisions(request: CheckRequest): Promise<Outcome>;
/** The stages in order: compare, find the readers, gather the evidence, and decide each finding. */
export declare function judgeChange(sides: Sides, request: CheckRequest): Promise<{
    comparison: Comparison;
    report: Report;
}>;

import type { Outcome } from '../../report/comparer.js';
import { type Hosting } from './syntax.js';
interface MarkdownOptions {
    readonly hosting?: Hosting | undefined;
    /** The override label, where one can be used. */
    readonly label?: string | undefined;
    /** In UTF-8 bytes, which are never fewer than characters. */
    readonly maxBytes?: number | undefined;
    /** Completes "… left out. ", to say where the rest is. */
    readonly rest?: string | undefined;
}
export declare function byteLength(text: string): number;
/** The largest count up to `most` that passes `fits`, or 0. */
export declare function largestFitting(most: number, fits: (count: number) => boolean): number;
/** The report as GitHub-flavoured Markdown. Past `maxBytes` it drops detail, then whole findings, the mildest first. */
export declare function renderMarkdown(outcome: Outcome, options?: MarkdownOptions): string;
export {};

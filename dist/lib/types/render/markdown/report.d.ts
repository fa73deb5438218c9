import type { Outcome } from '../../commands/check/outcome.js';
import type { Hosting } from './syntax.js';
interface MarkdownOptions {
    readonly hosting?: Hosting | undefined;
    /** The override label, where one can be used. */
    readonly label?: string | undefined;
    readonly mentionsOwners?: boolean | undefined;
    /** In UTF-8 bytes, which are never fewer than characters. */
    readonly maxBytes?: number | undefined;
    /** Completes "… left out. ", to say where the rest is. */
    readonly rest?: string | undefined;
}
/** The report as GitHub-flavoured Markdown. Past `maxBytes` it drops detail, then whole edits, the mildest first. */
export declare function renderMarkdown(outcome: Outcome, options?: MarkdownOptions): string;
export {};

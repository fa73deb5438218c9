import type { Outcome } from '../../commands/check/outcome.js';
import type { Hosting } from './syntax.js';
/** What the Action found out about the override label. */
export interface LabelState {
    readonly isSet: boolean;
    /** Those of the report's notices that say why it did not count, or whom it waits for. */
    readonly notices: readonly string[];
}
interface MarkdownOptions {
    readonly hosting?: Hosting | undefined;
    /** The override label, where one can be used. */
    readonly label?: string | undefined;
    readonly labelState?: LabelState | undefined;
    /** A job summary has room for every script, and a comment does not. */
    readonly isSummary?: boolean;
    readonly summaryUrl?: string | undefined;
    readonly mentionsOwners?: boolean | undefined;
    /** In UTF-8 bytes, which are never fewer than characters. */
    readonly maxBytes?: number | undefined;
    /** Completes "… left out. ", to say where the rest is. */
    readonly rest?: string | undefined;
}
/** The report as GitHub-flavoured Markdown. Past `maxBytes` it drops detail, then whole edits, the mildest first. */
export declare function renderMarkdown(outcome: Outcome, options?: MarkdownOptions): string;
/** How to have the label approve what is in the pull request now. */
export declare function labelStep(label: string, approvers: readonly string[], state: LabelState | undefined): string;
export {};

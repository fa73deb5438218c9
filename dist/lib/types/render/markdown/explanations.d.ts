import type { Advice } from '../../rules/finding.js';
import type { EditGroup } from '../edit-groups.js';
import type { View } from './entries.js';
/** Writes what is folded beneath a next step. It remembers what it has said, so that a long report does not repeat itself. */
export declare class Explainer {
    private readonly view;
    private readonly counts;
    private hasToldOrder;
    constructor(view: View);
    /** The items of a list. */
    explain(topics: readonly EditGroup[]): string[];
    private reachOf;
    private unsaid;
    private isNews;
}
/** Statements with the same introduction share a block. `shown` may shorten an introduction, and with none left the block goes. */
export declare function adviceBlocks(advice: readonly Advice[], shown?: (text: string) => string): string[];

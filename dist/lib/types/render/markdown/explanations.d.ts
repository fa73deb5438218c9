import type { Advice } from '../../rules/finding.js';
import type { Migration } from '../../targets/migrations/plan.js';
import type { Report } from '../../verdict/report.js';
import type { EditGroup } from '../edit-groups.js';
import type { View } from './entries.js';
/** Writes what is folded beneath a next step. It remembers what it has said, so that a long report does not repeat itself. */
export declare class Explainer {
    private readonly view;
    private readonly counts;
    constructor(view: View);
    explain(topics: readonly EditGroup[]): string[];
    private reachOf;
    private unsaid;
    private isNews;
}
/** Statements with the same introduction share a block. `shown` may shorten an introduction, and with none left the block goes. */
export declare function adviceBlocks(advice: readonly Advice[], shown?: (text: string) => string): string[];
/** Those of the schemas with the worst findings first. */
export declare function migrationsByUrgency(report: Report): Migration[];
/** A script is shown whole or not at all, as half of one would do harm. */
export declare function migrationBlocks(all: readonly Migration[], maxBytes: number): string[];

import { type Level, type RuleId } from '../finding.js';
import type { Rule } from './rule.js';
export declare function ruleOf(id: RuleId): Rule;
export interface RuleSummary {
    readonly id: RuleId;
    /** On the target `spark`. */
    readonly level: Level;
    readonly when: string;
    /** What the other targets make of it, where that differs. */
    readonly onTables: string | null;
}
export declare function listRules(): RuleSummary[];

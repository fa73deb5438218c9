import type { Level } from '../../targets/target.js';
import type { RuleId } from '../finding.js';
import type { Guide, Rule } from './rule.js';
export declare const RULE_IDS: readonly RuleId[];
export declare function ruleOf(id: RuleId): Rule;
export declare function isRetyping(id: RuleId): boolean;
export interface RuleSummary extends Partial<Guide> {
    readonly id: RuleId;
    /** On the target `spark`. */
    readonly level: Level;
    readonly when: string;
    /** What the other targets make of it, where that differs. */
    readonly onTables: string | null;
}
export declare function listRules(): (RuleSummary & Guide)[];
export declare function hasSafeOrder(rule: RuleId): boolean;

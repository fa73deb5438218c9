import type { RuleSummary } from '../rules/entries/index.js';
import type { Guide } from '../rules/entries/rule.js';
export declare function renderRuleTable(rules: readonly RuleSummary[]): string;
/** One rule as the manual has it. */
export declare function renderRuleSection({ id, when, level, onTables, example, effect, safeWay, }: RuleSummary & Guide): string;

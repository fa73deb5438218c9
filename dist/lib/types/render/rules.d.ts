import type { Guide } from '../findings/guides.js';
import type { RuleSummary } from '../findings/rules/index.js';
export declare function renderRuleTable(rules: readonly RuleSummary[]): string;
/** One rule as the manual has it. */
export declare function renderRuleSection({ id, when, level, onTables, example, effect, safeWay, }: RuleSummary & Guide): string;

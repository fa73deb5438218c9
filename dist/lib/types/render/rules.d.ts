import type { RuleSummary } from '../findings/rules/index.js';
export declare function renderRuleTable(rules: readonly RuleSummary[]): string;

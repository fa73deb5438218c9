import type { RuleSummary } from '../findings/rules/index.js';
import { code } from '../wording.js';
import { row, tableHead } from './markdown/syntax.js';

export function renderRuleTable(rules: readonly RuleSummary[]): string {
  const rows = rules.map(({ id, when, level, onTables }) => row([code(id), when, level, onTables ?? '']));
  return `${[tableHead(['Rule', 'When', 'On `spark`', 'Where other targets differ']), ...rows].join('\n')}\n`;
}

import type { RuleSummary } from '../rules/entries/index.js';
import type { Guide } from '../rules/entries/rule.js';
import { code } from '../support/wording.js';
import { fenced, row, tableHead } from './markdown/syntax.js';

export function renderRuleTable(rules: readonly RuleSummary[]): string {
  const rows = rules.map(({ id, when, level, onTables }) => row([code(id), when, level, onTables ?? '']));
  return `${[tableHead(['Rule', 'When', 'On `spark`', 'Where other targets differ']), ...rows].join('\n')}\n`;
}

/** One rule as the manual has it. */
export function renderRuleSection({
  id,
  when,
  level,
  onTables,
  example,
  effect,
  safeWay,
}: RuleSummary & Guide): string {
  const levels = `**Level:** ${level}. ${onTables ?? ''}`.trim();
  return `${[`### ${id}`, when, fenced(example, 'diff'), levels, `**What it does.** ${effect}`, `**The safe way.** ${safeWay}`].join('\n\n')}\n`;
}

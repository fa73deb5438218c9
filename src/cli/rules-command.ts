import { inertJson } from '../render/log-safety.js';
import { renderRuleSection, renderRuleTable } from '../render/rules.js';
import { listRules, RULE_IDS, type RuleSummary } from '../rules/entries/index.js';
import type { Guide } from '../rules/entries/rule.js';
import { choose } from '../support/suggest.js';
import type { Command } from './arguments.js';
import { print } from './terminal.js';

const FORMATS = ['text', 'markdown', 'json'] as const;

function oneLine({ id, level, when }: RuleSummary): string {
  return `${id.padEnd(24)}${level.padEnd(10)}${when}\n`;
}

function inFull({ id, level, when, onTables, example, effect, safeWay }: RuleSummary & Guide): string {
  return [
    `${id}\n\n${when}\n`,
    `For example:\n${example.replace(/^/gm, '  ')}\n`,
    `What it does: ${effect}\n`,
    `The safe way: ${safeWay}\n`,
    `Level on spark: ${level}`,
    `On the other targets: ${onTables ?? 'The same.'}\n`,
    `To give it another level, in .spark-schema-drift.yml:\n  rules: {${id}: ${level === 'warning' ? 'breaking' : 'warning'}}\n`,
  ].join('\n');
}

export const RULES: Command = {
  operands: '[RULE]',
  operandCount: [0, 1],
  summary: 'List the rules, or explain one',
  flags: { format: { value: 'NAME', help: `${FORMATS.join(', ')} (default: text)` } },
  examples: ['rules', 'rules type-narrowed'],
  run(args) {
    const format = args.choice('format', FORMATS) ?? 'text';
    const id = args.operands[0] === undefined ? undefined : choose('rule', args.operands[0], RULE_IDS);
    const rules = listRules().filter((rule) => rule.id === (id ?? rule.id));
    if (format === 'text') print(rules.map(id ? inFull : oneLine).join(''));
    else if (format === 'json') print(inertJson(rules));
    else print([renderRuleTable(rules), ...(id ? rules.map(renderRuleSection) : [])].join('\n'));
    return 0;
  },
};

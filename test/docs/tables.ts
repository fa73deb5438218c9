import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { fromMonetdbType, listRules, toMonetdbType } from '../../src/index.js';
import { className } from '../../src/mapping/spark/names.js';
import { row, tableHead } from '../../src/render/markdown/syntax.js';
import { renderRuleSection } from '../../src/render/rules.js';
import { worstLevel } from '../../src/rules/finding.js';
import { groupBy } from '../../src/support/collections.js';
import { LEVELS } from '../../src/targets/target.js';
import { findingsFor, TARGETS } from '../engines/steps.js';
import { STRUCTURE_CASES } from '../engines/structure-cases.js';
import { ATOMIC_TYPES, TYPE_PAIRS } from '../engines/type-cases.js';
import { ROOT } from '../helpers/cli.js';
import { mapSchema } from '../helpers/schemas.js';

const ALL_TARGETS = [...TARGETS, 'monetdb'];
const ICONS = { breaking: '❌', warning: '⚠️', safe: '✅' };
const table = (titles, rows) => [tableHead(titles), ...rows.map(row)].join('\n');
const levelsOf = (change) =>
  ALL_TARGETS.map((target) => ICONS[worstLevel(findingsFor(change, target).map(({ level }) => level))]);

/** Pairs that share an old type and all their levels share a row. */
function typeRows() {
  const rows = new Map();
  for (const pair of TYPE_PAIRS) {
    const levels = levelsOf(pair);
    const key = `${pair.from.name} ${levels}`;
    if (levels[0] !== ICONS.breaking)
      rows.set(key, { from: pair.from.name, levels, to: [...(rows.get(key)?.to ?? []), pair.to.name] });
  }
  return [...rows.values()].map(({ from, to, levels }) => [`${from} → ${to.join(', ')}`, ...levels]);
}

function matrix() {
  const titles = (first) => [first, ...ALL_TARGETS];
  const others = ['Any other pair', ...ALL_TARGETS.map(() => ICONS.breaking)];
  // MonetDB has no table in which such a change could happen.
  const structureRow = (change) => [
    change.name,
    ...levelsOf(change).with(-1, isFlat(change) ? levelsOf(change).at(-1) : '–'),
  ];
  const isFlat = ({ before }) => mapSchema(before).fields.every(({ type }) => toMonetdbType(type));
  const byLevels = groupBy(STRUCTURE_CASES.map(structureRow), ([, ...levels]) => levels.join());
  const structureRows = [...byLevels.values()].map((rows) => rows[0].with(0, rows.map(([name]) => name).join('; ')));
  return [
    `${ICONS.safe} safe, ${ICONS.warning} warning, ${ICONS.breaking} breaking, – the old table cannot exist.`,
    table(titles('Change of type'), [...typeRows(), others]),
    table(titles('Change of structure'), structureRows),
  ].join('\n\n');
}

function monetdb() {
  const types = ATOMIC_TYPES.map(({ schema }) => mapSchema(schema)).filter(
    (type) => toMonetdbType(type) && (type.precision ?? 10) === 10,
  );
  const cells = (type) => [className(type), toMonetdbType(type), className(fromMonetdbType(toMonetdbType(type)))];
  return table(
    ['Spark', 'MonetDB column', 'Reads back as'],
    types.map((type) => cells(type).map((cell) => `\`${cell}\``)),
  );
}

export const manifest = load(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

export const TABLES = {
  rules: () => listRules().map(renderRuleSection).join('\n').trimEnd(),
  ruleIndex: () =>
    table(
      ['Level', 'Rules'],
      LEVELS.map((level) => [
        level,
        listRules()
          .flatMap((rule) => (rule.level === level ? `[${rule.id}](#${rule.id})` : []))
          .join(', '),
      ]),
    ),
  matrix,
  monetdb,
  inputs: () =>
    table(
      ['Input', 'Meaning', 'Default'],
      Object.entries(manifest.inputs).map(([name, input]) => [
        `\`${name}\``,
        input.description,
        input.default ? `\`${input.default}\`` : '',
      ]),
    ),
  outputs: () =>
    table(
      ['Output', 'Meaning'],
      Object.entries(manifest.outputs).map(([name, { description }]) => [`\`${name}\``, description]),
    ),
};

import { PIN_CAVEAT } from '../findings/rules/rule.js';
import { optionLines } from '../mapping/option-lines.js';
import { type ColumnDifference, isFailure } from '../verify/columns.js';
import type { Pin } from '../verify/pins.js';
import type { Verification } from '../verify/verify.js';
import { plural, shorten } from '../wording.js';
import { inertLine } from './log-safety.js';

function differenceLine(difference: ColumnDifference): string {
  const [mapped, table] = [difference.mapped, difference.table].map((text) => shorten(text ?? '', 120));
  const how = {
    type: `${mapped} in the mapping, ${table} in the table`,
    name: `named ${table} in the table`,
    missing: `${mapped} in the mapping, not in the table`,
    nullability: `${mapped} in the mapping, ${table} in the table`,
    'table-only': `${table}, only in the table`,
  }[difference.kind];
  return `  ${isFailure(difference) ? 'differs' : 'note   '}  ${difference.column || '(schema)'}: ${how}`;
}

function pinLines({ column, file, line, pointer, type }: Pin): string[] {
  return [`  ${column || '(schema)'}, at ${file}:${line} (#${pointer})`, `    "x-spark-type": ${JSON.stringify(type)}`];
}

export function renderVerification({ passed, differences, config, pins }: Verification): string {
  const failures = differences.filter(isFailure);
  const settings = optionLines(config).map((line) => `  ${line}`);
  const hidesFields = pins.some(({ type }) => type.includes('struct<'));
  const blocks = [
    [...failures, ...differences.filter((difference) => !isFailure(difference))].map(differenceLine),
    [
      passed
        ? 'Passed. Every column has the name and type of the mapping.'
        : `Failed. The table differs from the mapping in ${plural(new Set(failures.map(({ column }) => column)).size, 'column')}.`,
    ],
    settings.length > 0 ? ['This in the config file fits the table best:', ...settings] : [],
    pins.length > 0 ? ['Pin the columns that are left:', ...pins.flatMap(pinLines), PIN_CAVEAT] : [],
    hidesFields
      ? [
          'A pinned struct no longer follows the properties in it. If the table only lags behind the schema, migrate it instead.',
        ]
      : [],
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(inertLine).join('\n'))
    .join('\n\n')}\n`;
}

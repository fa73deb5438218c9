import { type ColumnDifference, isFailure } from '../commands/verify/columns.js';
import type { Pin } from '../commands/verify/pins.js';
import type { TablesVerification, VerifiedTable } from '../commands/verify/tables.js';
import type { Verification } from '../commands/verify/verify.js';
import { optionLines } from '../mapping/options.js';
import { PIN_CAVEAT } from '../rules/entries/rule.js';
import { unique, uniqueBy } from '../support/collections.js';
import { formatCount, plural, shorten } from '../support/wording.js';
import { paragraphs } from './log-safety.js';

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
  return paragraphs([
    [...failures, ...differences.filter((difference) => !isFailure(difference))].map(differenceLine),
    [
      passed
        ? 'Passed. Every column has the name and type of the mapping.'
        : `Failed. The table differs from the mapping in ${plural(new Set(failures.map(({ column }) => column)).size, 'column')}.`,
    ],
    settings.length > 0 ? ['This in the config file fits the table best:', ...settings] : [],
    ...pinParagraphs(pins),
  ]);
}

export function renderTablesVerification(verification: TablesVerification): string {
  const { config, proposedTables, tables, withoutSnapshot, withoutSchema } = verification;
  const countOf = (members: readonly VerifiedTable[]): number => unique(members.map(({ table }) => table)).length;
  const exceptions = tables.filter((table) => table.exceptions.length > 0);
  const [total, differing] = [countOf(tables), countOf(tables.filter(({ passed }) => !passed))];
  const settings = optionLines(config);
  const entries = Object.entries(proposedTables).map(([key, name]) => {
    const placement = verification.proposedColumns?.[key];
    const members = Object.entries({ name, ...placement }).map(([own, value]) => `${own}: ${JSON.stringify(value)}`);
    return `    ${JSON.stringify(key)}: ${placement ? `{${members.join(', ')}}` : JSON.stringify(name)}`;
  });
  const listed = (title: string, names: readonly string[]): string[] =>
    names.length > 0 ? [title, ...names.map((name) => `  ${name}`)] : [];
  return paragraphs([
    [verdictOf(verification, total, differing)],
    listed(
      `This in the config file fits them best. With it, ${formatCount(total - countOf(exceptions))} of ${formatCount(total)} match:`,
      settings,
    ),
    settings.length > 0 && verification.typesFrom === null
      ? ['Set `types-from: pipeline` with it, so that the change counts as a correction and not as drift.']
      : [],
    entries.length > 0
      ? [
          'These tables are guessed from names and columns. Check them, and put them in the config file:',
          '  tables:',
          ...entries,
        ]
      : [],
    exceptions.length > 0 ? [settings.length > 0 ? 'The exceptions, with that config:' : 'The exceptions:'] : [],
    ...exceptions.map((each) => [`${each.table} (${each.schema})`, ...each.exceptions.map(differenceLine)]),
    exceptions.some((each) => each.exceptions.some(({ kind }) => kind === 'missing'))
      ? ['Where a table lacks a column, add the column to it and save its snapshot again.']
      : [],
    verification.typesFrom === 'pipeline' &&
    exceptions.some((each) => each.exceptions.some(({ kind }) => kind === 'type'))
      ? [
          'No keyword sets these columns apart. Give each a `format` of your own, such as `"format": "money"`, and run this again for an entry that reads it.',
        ]
      : [],
    ...pinParagraphs(
      uniqueBy(
        tables.flatMap(({ pins }) => pins),
        ({ file, pointer, type }) => `${file}#${pointer} ${type}`,
      ),
    ),
    listed('Tables with no snapshot:', withoutSnapshot),
    listed('Snapshots with no schema:', withoutSchema),
  ]);
}

function verdictOf({ errors }: TablesVerification, total: number, differing: number): string {
  const unread = errors.length > 0 ? ` ${plural(errors.length, 'file')} could not be read.` : '';
  if (total === 0)
    return `Failed. No table has both a schema and a snapshot. Name the tables under \`tables\` in the config file.${unread}`;
  if (differing > 0)
    return `Failed. The mapping differs from ${formatCount(differing)} of ${plural(total, 'table')}.${unread}`;
  return `${errors.length > 0 ? 'Failed' : 'Passed'}. The mapping matches ${plural(total, 'table')}.${unread}`;
}

function pinParagraphs(pins: readonly Pin[]): string[][] {
  const hidesFields = pins.some(({ type }) => type.includes('struct<'));
  return [
    pins.length > 0 ? ['Pin the columns that are left:', ...pins.flatMap(pinLines), PIN_CAVEAT] : [],
    hidesFields
      ? [
          'A pinned struct no longer follows the properties in it. If the table only lags behind the schema, migrate it instead.',
        ]
      : [],
  ];
}

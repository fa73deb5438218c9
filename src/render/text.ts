import { groupBy } from '../collections.js';
import { formatPlace } from '../errors.js';
import type { Advice } from '../findings/finding.js';
import { addressOf } from '../inventory/schema.js';
import { formatCount } from '../limits.js';
import type { Migration } from '../migrations/migration.js';
import type { Entry, Report, SchemaReport } from '../report/report.js';
import { comparedCount, entriesOf, migrationsOf } from '../report/report.js';
import { plural } from '../wording.js';
import { inertLine } from './log-safety.js';
import {
  ACCEPTED_BY,
  adviceBesideMigrations,
  errorLine,
  exampleSentence,
  headline,
  MORE_COLUMNS,
  NO_SCHEMA_HINT,
  type Standing,
  standingOf,
  worstFirst,
} from './words.js';

type Paint = (text: string) => string;

export type Palette = Readonly<Record<'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim', Paint>>;

const same: Paint = (text) => text;
const NO_COLOUR: Palette = { red: same, yellow: same, green: same, cyan: same, bold: same, dim: same };
const COLOURS: Readonly<Record<Standing, keyof Palette>> = {
  breaking: 'red',
  warning: 'yellow',
  accepted: 'cyan',
  safe: 'green',
};
const MARGIN = ' '.repeat(12);

export function renderText(report: Report, palette: Palette = NO_COLOUR): string {
  const lines: string[] = [];
  const explained = new Set<string>();
  for (const [schema, entries] of groupBy(worstFirst(entriesOf(report)), ({ schema }) => schema)) {
    lines.push(palette.bold(inertLine(titleOf(schema))));
    for (const entry of entries) lines.push(...findingLines(entry, report, explained, palette));
    for (const migration of migrationsOf(report, schema)) lines.push(migrationLine(migration));
    lines.push('');
  }
  for (const error of report.errors) lines.push(`${palette.red('error')} ${inertLine(errorLine(error))}`);
  for (const notice of report.notices) lines.push(`${palette.yellow('notice')} ${inertLine(notice)}`);
  if (report.errors.length + report.notices.length > 0) lines.push('');
  lines.push(
    palette.bold(
      (report.passed ? palette.green : palette.red)(`${report.passed ? 'Passed' : 'Failed'}. ${headline(report)}.`),
    ),
  );
  if (report.hasSchemas === false) lines.push(NO_SCHEMA_HINT);
  if (report.schemas.length > 0) lines.push(palette.dim(tally(report)));
  if (/^[\da-f]{40,}$/.test(report.base)) lines.push(palette.dim(`The base is commit ${report.base.slice(0, 10)}.`));
  return `${lines.join('\n')}\n`;
}

function titleOf(schema: SchemaReport): string {
  const { file, previous, table } = schema;
  return (
    (table ? `${table}: ` : '') +
    addressOf(schema) +
    (previous === null || previous === file ? '' : ` (compared with ${previous})`)
  );
}

function tally({ schemas, summary, bump }: Report): string {
  const counts = (['breaking', 'warning', 'safe', 'accepted'] as const).map(
    (key) => `${formatCount(summary[key])} ${key}`,
  );
  return `${plural(comparedCount({ schemas }), 'schema')} compared: ${counts.join(', ')}. Version bump: ${bump}.`;
}

function migrationLine({ target, method, notes, statements }: Migration): string {
  const how = method === 'copy' ? 'one copy of the table' : `${plural(statements.length, 'statement')} in place`;
  return `  migration ${target}: ${method === 'manual' ? inertLine(notes.join(' ')) : `${how}. \`--format sql\` prints the script.`}`;
}

function findingLines(entry: Entry, report: Report, explained: Set<string>, palette: Palette): string[] {
  const { finding } = entry;
  const { column, rule, labels, cause, accepted } = finding;
  const standing = standingOf(finding);
  const types = labels.before === labels.after ? '' : `  ${labels.before ?? 'none'} → ${labels.after ?? 'none'}`;
  const title = `  ${palette[COLOURS[standing]](standing.padEnd(8))}  ${palette.bold(inertLine(column || '(schema)'))}${finding.inside ? ` ${inertLine(finding.inside)}` : ''}${types}  ${palette.dim(rule)}`;
  const details =
    standing === 'safe' ? [] : [`cause: ${cause.text}, ${formatPlace(cause)}${cause.side === 'base' ? ' (base)' : ''}`];
  if (finding.more) details.push(MORE_COLUMNS);
  if (accepted) details.push(`accepted by ${ACCEPTED_BY[accepted.by]}: ${accepted.reason}`);
  const key = `${rule} ${cause.side} ${cause.file}#${cause.pointer} ${finding.inside ?? ''}`;
  if (standing !== 'safe' && !accepted && !explained.has(key)) {
    explained.add(key);
    if (report.targets.length > 1)
      details.push(
        `targets: ${Object.entries(finding.targets)
          .map((pair) => pair.join(' '))
          .join(', ')}`,
      );
    details.unshift(finding.message, ...(finding.example === null ? [] : [exampleSentence(finding)]));
    details.push(...adviceBesideMigrations(entry, report).flatMap(adviceLines));
  }
  return [title, ...details.map((line) => MARGIN + inertLine(line))];
}

function adviceLines({ text, sql, target }: Advice): string[] {
  return [target ? `${target}: ${text}` : text, ...(sql?.split('\n').map((line) => `  ${line}`) ?? [])];
}

import { addressOf } from '../project/inventory/schema.js';
import { ruleOf } from '../rules/entries/index.js';
import { SAFE_ORDER } from '../rules/entries/rule.js';
import type { Advice } from '../rules/finding.js';
import { present, unique, uniqueBy } from '../support/collections.js';
import { formatPlace } from '../support/errors.js';
import { formatCount, plural } from '../support/wording.js';
import type { Migration } from '../targets/migrations/plan.js';
import type { Report, ReportedFinding } from '../verdict/report.js';
import { comparedCount } from '../verdict/report.js';
import type { EditGroup, StepGroup } from './edit-groups.js';
import { groupByEdit, groupsByStep, needsSafeOrder, otherAdvice } from './edit-groups.js';
import { inertLine } from './log-safety.js';
import { headline, overviewOf } from './overview.js';
import { effectOf, readerCount, readersOf, routeOf, unresolvedUsesOf } from './readers.js';
import {
  acceptanceOf,
  errorLine,
  exampleSentence,
  explained,
  harmedTargets,
  MORE_COLUMNS,
  NO_SCHEMA_HINT,
  type Status,
  stoppedSentences,
} from './words.js';

type Paint = (text: string) => string;

export type Palette = Readonly<Record<'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim', Paint>>;

const same: Paint = (text) => text;
const NO_COLOUR: Palette = { red: same, yellow: same, green: same, cyan: same, bold: same, dim: same };
const COLOURS: Readonly<Record<Status, keyof Palette>> = {
  breaking: 'red',
  warning: 'yellow',
  accepted: 'cyan',
  safe: 'green',
};
const MARGIN = ' '.repeat(10);
const MAX_NAMED = 10;
// Past this, the first line has left the screen.
const LINES_OF_A_SCREEN = 24;

/** In the order of the comment. What that folds away follows each next step, dimmed. */
export function renderText(report: Report, palette: Palette = NO_COLOUR): string {
  const topics = groupByEdit(report);
  const paint = report.passed ? palette.green : palette.red;
  const verdict = palette.bold(
    paint(inertLine(`${report.passed ? 'Passed' : 'Failed'}. ${headline(report, topics)}.`)),
  );
  const messages = [
    ...report.errors.map((error) => `${palette.red('error')} ${inertLine(errorLine(error))}`),
    ...[...stoppedSentences(report), ...report.notices].map(
      (notice) => `${palette.yellow('notice')} ${inertLine(notice)}`,
    ),
  ];
  const body = [
    messages,
    ...groupsByStep(topics).map((group) => groupLines(group, report, palette)),
    topics.some(needsSafeOrder) ? safeOrderLines(palette) : [],

    (report.migrations ?? []).map(migrationLine),
  ].flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []));
  const closing = [
    ...(body.length > LINES_OF_A_SCREEN ? [verdict] : []),
    ...(report.hasSchemas === false ? [NO_SCHEMA_HINT] : []),
    ...(report.schemas.length > 0 ? [palette.dim(tally(report))] : []),
    ...(/^[\da-f]{40,}$/.test(report.base) ? [palette.dim(`The base is commit ${report.base.slice(0, 10)}.`)] : []),
  ];
  const overview = overviewOf(topics).map(({ title, counts }) => inertLine(`${title}: ${counts}`));
  return `${[verdict, ...overview, ...body, ...(body.length > 0 && closing.length > 0 ? [''] : []), ...closing].join('\n')}\n`;
}

function tally({ schemas, summary, bump }: Report): string {
  const counts = (['breaking', 'warning', 'safe', 'accepted'] as const).map(
    (key) => `${formatCount(summary[key])} ${key}`,
  );
  return `${plural(comparedCount({ schemas }), 'schema')} compared: ${counts.join(', ')}. Version bump: ${bump}.`;
}

function migrationLine(migration: Migration): string {
  const { target, method, notes, statements } = migration;
  const how = method === 'copy' ? 'one copy of the table' : `${plural(statements.length, 'statement')} in place`;
  return inertLine(
    `migration ${target} for ${addressOf(migration)}: ${statements.length === 0 ? notes.join(' ') : `${how}. \`--format sql\` prints the script.`}`,
  );
}

function safeOrderLines({ dim }: Palette): string[] {
  return [
    'To rename, retype or remove a field safely:',
    ...SAFE_ORDER.map((step, index) => `  ${index + 1}. ${step}`),
  ].map((line) => dim(line));
}

function groupLines({ topics, step }: StepGroup, report: Report, palette: Palette): string[] {
  const [{ status }] = topics as [EditGroup];
  const entries = topics.flatMap((topic) => topicLines(topic, report, palette));
  if (status === 'safe' || status === 'accepted') return entries;
  const reasons = unique(
    topics.map(({ lead: { finding } }) => `${finding.message} ${exampleSentence(finding)}`.trim()),
  );
  const advice = topics.slice(0, MAX_NAMED).flatMap((topic) => otherAdvice(topic.lead, report).map(adviceLines));
  const folded = [...reasons, ...uniqueBy(advice, String).flat()];
  return [
    ...entries,
    ...(step === undefined ? [] : [MARGIN + palette.bold(`next: ${inertLine(step)}`)]),
    ...folded.map((line) => MARGIN + palette.dim(inertLine(line))),
  ];
}

function topicLines(topic: EditGroup, report: Report, palette: Palette): string[] {
  const { lead, entries, status } = topic;
  const { cause, accepted } = lead.finding;
  const [chains, targets] = [readersOf(topic), harmedTargets(lead.finding)];
  const details = [
    ...entries
      .filter((entry) => entry !== lead)
      .map(
        (entry) =>
          `also: ${findingLine(entry, report)}${entry.finding.rule === lead.finding.rule ? '' : `  ${entry.finding.rule}`}`,
      ),
    ...(entries.some(({ finding }) => finding.more) ? [MORE_COLUMNS] : []),
    ...(status !== 'safe' || ruleOf(lead.finding.rule).kind === 'deprecation'
      ? [`cause: ${cause.text}, ${formatPlace(cause)}${cause.side === 'base' ? ' (base)' : ''}`]
      : []),
    ...(targets.length > 0 ? [`on: ${targets.join(', ')}`] : []),
    ...(accepted ? [acceptanceOf(accepted, (text) => text)] : []),
    ...(chains ? [`readers: ${readerCount(chains, topic, report)}`] : []),
    ...(chains ?? []).map((chain) =>
      `  ${effectOf(chain.reader)}  ${formatPlace(chain.reader)}${routeOf(chain, MAX_NAMED)}  ${chain.owners.join(' ')}`.trimEnd(),
    ),
    ...unresolvedUsesOf(topic).map((use) => `  unresolved  ${formatPlace(use)}: ${use.reason}`),
  ];
  const title = `${palette[COLOURS[status]](status.padEnd(8))}  ${palette.bold(inertLine(findingLine(lead, report)))}  ${palette.dim(lead.finding.rule)}`;
  return [title, ...details.map((line) => MARGIN + inertLine(line))];
}

function findingLine({ schema, finding: { column, inside, labels } }: ReportedFinding, { schemas }: Report): string {
  const { file, previous, table } = schema;
  const title = `${table ? `${table} in ` : ''}${addressOf(schema)}${previous === null || previous === file ? '' : ` (compared with ${previous})`}`;
  const types =
    labels.before === labels.after || (column === '' && (!labels.before || !labels.after))
      ? ''
      : `${explained(labels.before ?? 'none')} → ${explained(labels.after ?? 'none')}`;
  // The first line has named the only schema.
  const isNamed = schemas.length === 1 && column !== '' && !table && schema.status !== 'versioned';
  return [isNamed ? '' : title, present([column, inside]).join(' ').trim(), types].filter(Boolean).join('  ');
}

function adviceLines({ text, sql, target }: Advice): string[] {
  return [target ? `${target}: ${text}` : text, ...(sql?.split('\n').map((line) => `  ${line}`) ?? [])];
}

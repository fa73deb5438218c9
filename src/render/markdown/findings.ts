import { groupBy, unique } from '../../collections.js';
import type { Advice, Finding } from '../../findings/finding.js';
import { formatCount } from '../../limits.js';
import type { Report } from '../../report/report.js';
import { addressOf } from '../../report/report.js';
import { nameOf } from '../../revisions/paths.js';
import { code, plural } from '../../wording.js';
import { ACCEPTED_BY, columnOf, exampleSentence, MORE_COLUMNS, type Standing, standingOf } from '../words.js';
import { details, fenced, fileUrl, type Hosting, plain, row, tableHead } from './syntax.js';
import type { Topic } from './topics.js';

export const ICONS: Readonly<Record<Standing, string>> = { breaking: '❌', warning: '⚠️', accepted: '☑️', safe: '✅' };

const MAX_OPEN_REACH = 5;

/** How much of a report there is room for. */
export interface Room {
  /** The topics that get their explanation and advice. */
  readonly explained: ReadonlySet<Topic>;
  /** How many of a topic's schemas, and of each one's columns, are named. */
  readonly reach: number;
}

export interface View {
  readonly report: Report;
  readonly hosting: Hosting | undefined;
  readonly room: Room;
}

/** A table for each schema or shared file, each followed by its explanations. */
export function findingSections(topics: readonly Topic[], view: View): string[] {
  return [...groupBy(topics, ({ home }) => home)].flatMap(([home, members]) => {
    const targets = view.report.targets.length > 1 || view.report.targets[0] !== 'spark' ? view.report.targets : [];
    const head = tableHead(['', 'Column', 'Before', 'After', ...targets, 'Cause']);
    const rows = members.map((topic) => {
      const { finding } = topic.lead;
      const levels = targets.map((target) => ICONS[finding.targets[target] ?? 'safe']);
      return row([
        ICONS[standingOf(finding)],
        columnCell(topic),
        ...typeCells(finding),
        ...levels,
        causeCell(finding, view),
      ]);
    });
    return [
      titleOf(home, members),
      [head, ...rows].join('\n'),
      ...members.flatMap((topic) => explanation(topic, view)),
    ];
  });
}

function titleOf(home: string, topics: readonly Topic[]): string {
  const schemas = unique(topics.flatMap(({ entries }) => entries.map(({ schema }) => schema)));
  if (schemas.length > 1) return `**${code(home)}** reaches ${plural(schemas.length, 'schema')}`;
  const previous = schemas[0]?.previous;
  return `**${code(home)}**${previous && previous !== schemas[0]?.file ? `, compared with ${code(previous)}` : ''}`;
}

function columnCell({ lead, entries }: Topic): string {
  const hasMore = entries.some(({ finding }) => finding.more);
  const others = entries.length > 1 ? ` and ${formatCount(entries.length - 1)}${hasMore ? '+' : ''} more` : '';
  return columnOf(lead.finding) + others;
}

function typeCells({ labels, rule }: Finding): string[] {
  const isTightened = rule === 'nullability-tightened';
  const nullability = isTightened || rule === 'nullability-relaxed' ? [' nullable', ' not null'] : ['', ''];
  const suffixes =
    rule === 'required-field-added' ? ['', ' not null'] : isTightened ? nullability : nullability.toReversed();
  return [labels.before, labels.after].map((label, index) => {
    if (label === null) return '–';
    const name = label.replace(' (fallback)', '');
    return `${code(name)}${name === label ? '' : ' (fallback)'}${suffixes[index]}`;
  });
}

function causeCell({ cause }: Finding, { report, hosting }: View): string {
  const place = `${nameOf(cause.file)}:${cause.line}`;
  if (!hosting) return `${cause.text}, ${code(place)}${cause.side === 'base' ? ' before the change' : ''}`;
  const label = /^[\w.:-]+$/.test(place) && !/(^|\W)_|_\W/.test(place) ? place : code(place);
  return `${cause.text}, [${label}](${fileUrl(hosting, report[cause.side], cause.file, cause.line)})`;
}

function explanation(topic: Topic, { room }: View): string[] {
  const { finding } = topic.lead;
  const name = `**${columnOf(finding)}**:`;
  const reach = reachOf(topic, room.reach);
  if (finding.accepted) {
    return [
      `${name} accepted by ${ACCEPTED_BY[finding.accepted.by]}, ${plain(finding.accepted.reason)}. ${room.explained.has(topic) ? finding.message : ''}`.trim(),
      ...reach,
    ];
  }
  if (!room.explained.has(topic)) return reach;
  if (finding.level === 'safe') return [...adviceBlocks(finding.advice).map((text) => `${name} ${text}`), ...reach];
  const edits = finding.advice.filter(({ kind }) => kind === 'edit').map(({ text }) => text);
  const sentences = [name, finding.message, exampleSentence(finding), firstRewrite(finding), ...edits].filter(Boolean);
  const rest = adviceBlocks(finding.advice.filter(({ kind }) => kind !== 'edit'));
  const summary = finding.advice.some(({ target }) => target)
    ? 'What your queries and tables need'
    : 'SQL for the people who query it';
  return [sentences.join(' '), ...reach, ...(rest.length > 0 ? [details(summary, rest.join('\n\n'))] : [])];
}

/** One rewritten expression shows what the change costs, without opening the SQL. */
function firstRewrite({ advice }: Finding): string {
  const { text = '', sql = '' } = advice.find(({ kind }) => kind === 'query') ?? {};
  const expression = /^SELECT (.{1,100}) FROM \w+$/.exec(sql)?.[1];
  return expression === undefined ? '' : `${text.replace(/:$/, '')} ${code(expression)}.`;
}

export function adviceBlocks(advice: readonly Advice[]): string[] {
  return advice.map(
    ({ text, sql, target }) => `${target ? `**${target}**: ` : ''}${text}${sql ? `\n\n${fenced(sql, 'sql')}` : ''}`,
  );
}

function reachOf({ entries, schemaCount }: Topic, limit: number): string[] {
  const more = entries.some(({ finding }) => finding.more) ? [MORE_COLUMNS] : [];
  if (entries.length === 1) return more;
  const bySchema = [...groupBy(entries, ({ schema }) => addressOf(schema))];
  const columnLimit = schemaCount === 1 ? limit : Math.min(Math.ceil(limit / 10), 10);
  const items = bySchema.slice(0, limit).map(([file, members]) => {
    const names = members.slice(0, columnLimit).map(({ finding }) => columnOf(finding));
    return `- ${code(file)}: ${names.join(', ')}${members.length > columnLimit ? ` and ${formatCount(members.length - columnLimit)} more` : ''}`;
  });
  if (bySchema.length > limit)
    items.push(`- and ${plural(bySchema.length - limit, 'more schema')}, listed in the JSON report`);
  if (entries.length <= MAX_OPEN_REACH) return [...more, items.join('\n')];
  return [
    ...more,
    details(`${plural(entries.length, 'column')} in ${plural(schemaCount, 'schema')}`, items.join('\n')),
  ];
}

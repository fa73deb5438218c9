import { groupBy, unique } from '../../collections.js';
import type { Advice, Finding } from '../../findings/finding.js';
import { addressOf } from '../../inventory/schema.js';
import { formatCount } from '../../limits.js';
import type { Report } from '../../report/report.js';
import { code, listOf, plural } from '../../wording.js';
import { ACCEPTED_BY, adviceBesideMigrations, columnOf, exampleSentence, MORE_COLUMNS } from '../words.js';
import { details, fenced, plain } from './syntax.js';
import type { Topic } from './topics.js';

const MAX_OPEN_REACH = 5;
const MAX_SHARED_STATEMENTS = 10;

/** How much of a report there is room for. */
export interface Room {
  /** The topics that get their explanation and advice. */
  readonly explained: ReadonlySet<Topic>;
  /** How many of a topic's schemas, and of each one's columns, are named. */
  readonly reach: number;
}

interface Setting {
  readonly report: Report;
  readonly room: Room;
}

/** One paragraph for all the columns of which the same is to be said. */
export function explanations(topics: readonly Topic[], setting: Setting): string[] {
  const alike = groupBy(topics, (topic) => {
    const { finding } = topic.lead;
    const isAlone = topic.entries.length > 1 || finding.more;
    const notes = finding.advice.filter(({ kind }) => kind === 'note');
    return isAlone ? topic : JSON.stringify([finding.level, finding.accepted, sentencesOf(finding, true), notes]);
  });
  return [...alike.values()].flatMap((group) => explanation(group, setting));
}

function sentencesOf(finding: Finding, isShared: boolean): string[] {
  const edits = finding.advice.filter(({ kind }) => kind === 'edit').map(({ text }) => text);
  const opening = [finding.message, exampleSentence(finding)];
  if (!isShared) return [...opening, firstRewrite(finding), ...edits];
  return [...opening, ...edits.map((text) => text.replace(code(propertyIn(finding.column)), 'each'))];
}

/** The last field of a column's name, as the schema spells it. */
function propertyIn(column: string): string {
  const last = /(?:`(?:[^`]|``)*`|\w+)(?=(?:\.element|\.value)*$)/.exec(column)?.[0] ?? '';
  return last.startsWith('`') ? last.slice(1, -1).replaceAll('``', '`') : last;
}

function explanation(group: readonly Topic[], { report, room }: Setting): string[] {
  const topic = group[0] as Topic;
  const { finding } = topic.lead;
  const name = `${listOf(group.map(({ lead }) => `**${columnOf(lead.finding)}**`))}:`;
  const reach = reachOf(topic, room.reach);
  const isExplained = room.explained.has(topic);
  if (finding.accepted) {
    const { by, reason } = finding.accepted;
    return [
      `${name} accepted by ${ACCEPTED_BY[by]}, ${plain(reason)}. ${isExplained ? finding.message : ''}`.trim(),
      ...reach,
    ];
  }
  if (!isExplained) return reach;
  const advice = group.flatMap(({ lead }) => adviceBesideMigrations(lead, report));
  if (finding.level === 'safe') return [...adviceBlocks(advice).map((text) => `${name} ${text}`), ...reach];
  const sentences = [name, ...sentencesOf(finding, group.length > 1)].filter(Boolean);
  const rest = adviceBlocks(advice.filter(({ kind }) => kind !== 'edit'));
  const summary = advice.some(({ target }) => target)
    ? 'What your queries and tables need'
    : 'SQL for the people who query it';
  return [sentences.join(' '), ...reach, ...(rest.length > 0 ? [details(summary, rest.join('\n\n'))] : [])];
}

/** One rewritten expression shows what the change costs, without opening the SQL. */
function firstRewrite({ advice }: Finding): string {
  const { text = '', sql = '' } = advice.find(({ kind }) => kind === 'query') ?? {};
  const expression = /^SELECT (.{1,100}) FROM \S+$/.exec(sql)?.[1];
  return expression === undefined ? '' : `${text.replace(/:$/, '')} ${code(expression)}.`;
}

/** Statements with the same introduction share a block. */
export function adviceBlocks(advice: readonly Advice[]): string[] {
  const introductions = groupBy(advice, ({ text, target }) => `${target ? `**${target}**: ` : ''}${text}`);
  return [...introductions].map(([introduction, members]) => {
    const statements = unique(members.flatMap(({ sql }) => sql ?? []));
    const more = statements.length - MAX_SHARED_STATEMENTS;
    const sql =
      statements.slice(0, MAX_SHARED_STATEMENTS).join(';\n') +
      (more > 0 ? `\n-- and ${formatCount(more)} more, in the JSON report` : '');
    return statements.length > 0 ? `${introduction}\n\n${fenced(sql, 'sql')}` : introduction;
  });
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

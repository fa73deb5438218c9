import { groupBy, unique } from '../support/collections.js';
import { code, formatCount, listOf, plural, someOf } from '../support/wording.js';
import type { Report } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';
import { groupByEdit } from './edit-groups.js';
import type { Status } from './words.js';

const MAX_NAMED_TABLES = 3;
const MAX_WITHOUT_COUNTS = 5;
const MAX_COUNTED = 5;

/** The verdict and its tables. An edit counts once, however many columns it reaches. */
export function headline(report: Report, topics: readonly EditGroup[] = groupByEdit(report)): string {
  const { errors } = report.summary;
  const told = (status: Status, noun: string): string | undefined => {
    const members = topics.filter((topic) => topic.status === status);
    return members.length > 0 ? `${plural(members.length, noun)} in ${tablesOf(members)}` : undefined;
  };
  const breaks = told('breaking', 'breaking Spark type change');
  if (errors > 0)
    return breaks
      ? `${breaks}, and ${plural(errors, 'error')}`
      : `The check could not finish: ${plural(errors, 'error')}`;
  const verdict = breaks ?? told('warning', 'Spark type warning') ?? told('accepted', 'accepted Spark type change');
  if (verdict) return verdict;
  if (report.hasSchemas === false) return 'No schema was found';
  if (report.schemas.length === 0) return 'No schema changed';
  return `No breaking Spark type changes${topics.length > 0 ? ` in ${tablesOf(topics)}` : ''}`;
}

/** By name, or else how many. */
function tablesOf(topics: readonly EditGroup[]): string {
  const tables = unique(topics.flatMap((topic) => topic.tables));
  if (tables.length <= MAX_NAMED_TABLES) return listOf(tables.map(code));
  const named = new Set(topics.flatMap(({ entries }) => entries.map(({ schema }) => schema.table)));
  return plural(tables.length, tables.every((table) => named.has(table)) ? 'table' : 'schema');
}

/** For a large change: how many edits of the worst status each table and each rule has. */
export function overviewOf(topics: readonly EditGroup[]): { title: string; counts: string }[] {
  const worst = topics.filter(({ status }) => status !== 'safe' && status === topics[0]?.status);
  const tables = worst.flatMap((topic) => topic.tables);
  const isLarge = worst.length > MAX_WITHOUT_COUNTS || (worst.length > 1 && unique(tables).length > MAX_NAMED_TABLES);
  if (!isLarge) return [];
  const rules = worst.map(({ lead }) => lead.finding.rule);
  // The heading has named the only table, and a rule for each edit would count nothing.
  return [
    ...(unique(tables).length > 1 ? [{ title: 'By table', counts: countsOf(tables) }] : []),
    ...(unique(rules).length < rules.length ? [{ title: 'By rule', counts: countsOf(rules) }] : []),
  ];
}

export function countsOf(names: readonly string[]): string {
  const groups = [...groupBy(names, (name) => name)].sort(([, first], [, second]) => second.length - first.length);
  return someOf(
    groups.map(([name, { length }]) => `${code(name)} (${formatCount(length)})`),
    MAX_COUNTED,
  );
}

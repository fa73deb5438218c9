import { addressOf } from '../../project/inventory/schema.js';
import { ruleOf } from '../../rules/entries/index.js';
import { groupBy, NONE, present, unique } from '../../support/collections.js';
import { formatPlace } from '../../support/errors.js';
import { code, formatCount, listOf, plural, someOf } from '../../support/wording.js';
import type { Report, ReportedFinding } from '../../verdict/report.js';
import type { EditGroup } from '../edit-groups.js';
import { isOfWholeSchemas } from '../edit-groups.js';
import type { ReaderChain } from '../readers.js';
import { effectOf, readerCount, readersOf, routeOf, unresolvedUsesOf } from '../readers.js';
import type { Status } from '../words.js';
import { acceptanceOf, columnOf, describeChange, harmedTargets, tableOf } from '../words.js';
import type { Hosting } from './syntax.js';
import { fileUrl, link, plain } from './syntax.js';

export const ICONS: Readonly<Record<Status, string>> = { breaking: '❌', warning: '⚠️', accepted: '☑️', safe: '✅' };

export const OPEN_READERS = 3;
const MAX_NAMED = 3;
// GitHub notifies nobody past this many.
const MAX_MENTIONS = 50;
// With any other punctuation, Markdown could take a part of the name for emphasis.
const LOGIN_OR_TEAM = /^@[A-Za-z\d]+((-+|_+)[A-Za-z\d]+)*(\/[A-Za-z\d]+((-+|_+|\.)[A-Za-z\d]+)*)?$/;

export interface View {
  readonly report: Report;
  readonly hosting?: Hosting | undefined;
  /** The owners that are written as mentions, and not as code. */
  readonly mentioned?: ReadonlySet<string>;
  /** False where the heading has named the only table. */
  readonly namesTables: boolean;
  /** How many of an edit's schemas, columns and readers a fold lists. */
  readonly reach: number;
}

/** One edit as an item of a list, with its first readers beneath it. */
export function entryOf(topic: EditGroup, view: View, toldUses: Set<string>): string {
  const chains = readersOf(topic);
  const item = [
    `- ${ICONS[topic.status]} ${lineOf(topic, view)}`,
    ...(chains ? [readerCount(chains, topic, view.report)] : []),
  ].join(' · ');
  // A file that uses the table in an unknown way may use each of its columns, and is named at the first.
  const [first, ...others] = unresolvedUsesOf(topic).filter(({ file }) => !toldUses.has(`${topic.tables[0]} ${file}`));
  for (const { file } of unresolvedUsesOf(topic)) toldUses.add(`${topic.tables[0]} ${file}`);
  const more = others.length > 0 ? `, and ${plural(others.length, 'more file')}` : '';
  const unresolved = first ? [`may use it too: ${code(formatPlace(first))} (${first.reason})${more}`] : NONE;
  return [
    item,
    ...[...(chains ?? NONE).slice(0, OPEN_READERS).map((chain) => readerLine(chain, view)), ...unresolved].map(
      (line) => `  - ${line}`,
    ),
  ].join('\n');
}

export function lineOf(topic: EditGroup, view: View): string {
  const { finding } = topic.lead;
  const acceptance = finding.accepted ? acceptanceOf(finding.accepted, plain) : undefined;
  if (isOfWholeSchemas(topic) && topic.entries.length > 1) {
    const names = someOf(
      topic.entries.map(({ schema }) => code(addressOf(schema))),
      MAX_NAMED,
    );
    return present([`${wholeSchemas(topic.lead, topic.entries.length)}: ${names}`, acceptance]).join(' · ');
  }
  const { what, edit } = describeChange(topic.lead);
  const targets = harmedTargets(finding);
  return present([
    sentenceOf(topic, what, view) + (targets.length > 0 ? `, on ${listOf(targets.map(code))}` : ''),
    present([edit, causeLink(topic.lead, view)]).join(', '),
    acceptance,
  ]).join(' · ');
}

/** Such as "**3 schemas** are removed". */
export function wholeSchemas({ finding }: ReportedFinding, count: number): string {
  return `**${plural(count, 'schema')}** ${ruleOf(finding.rule).brief.replace(/^is /, 'are ')}`;
}

function sentenceOf(topic: EditGroup, what: string, { namesTables }: View): string {
  const { lead, tables, entries } = topic;
  const [first = '', ...others] = tables.map(code);
  const isWhole = lead.finding.column === '' && lead.finding.inside === undefined;
  if (isWhole)
    return `**${code(addressOf(lead.schema))}** ${what}${others.length > 0 ? `, like ${someOf(others, 1)}` : ''}`;
  const inFirst = entries.filter(({ schema }) => tableOf(schema) === tables[0]);
  const columns = unique(inFirst.map(({ finding }) => columnOf(finding))).length - 1;
  const more =
    columns > 0
      ? `, with ${entries.some(({ finding }) => finding.more) ? 'at least ' : ''}${plural(columns, 'more column')}`
      : '';
  const where = namesTables ? ` in ${someOf([first, ...others], others.length > 1 ? 1 : 2)}` : '';
  return `**${columnOf(lead.finding)}** ${what}${where}${more}`;
}

function causeLink({ finding: { cause } }: ReportedFinding, { report, hosting }: View): string {
  const place = formatPlace(cause);
  return hosting
    ? link(place, fileUrl(hosting, report[cause.side], cause.file, cause.line))
    : `${code(place)}${cause.side === 'base' ? ' (base)' : ''}`;
}

/** Those of the worst edits come first. */
export function ownersToMention(topics: readonly EditGroup[]): Set<string> {
  const owners = topics.flatMap((topic) => readersOf(topic) ?? []).flatMap((chain) => chain.owners);
  return new Set(
    unique(owners)
      .filter((owner) => LOGIN_OR_TEAM.test(owner))
      .slice(0, MAX_MENTIONS),
  );
}

export function readerLine(
  chain: ReaderChain,
  { report, hosting, mentioned }: Pick<View, 'report' | 'hosting' | 'mentioned'>,
): string {
  const { file, line, isExternal } = chain.reader;
  const place = formatPlace(chain.reader);
  const owners = chain.owners.map((owner) => (mentioned?.has(owner) ? owner : code(owner)));
  const where = hosting && !isExternal ? link(place, fileUrl(hosting, report.head, file, line)) : code(place);
  return [`${effectOf(chain.reader)}: ${where}${routeOf(chain, MAX_NAMED)}`, ...owners].join(' ');
}

/** Every column that an edit reaches, with the schemas that have it, as items of a list. */
export function reachLines({ lead, entries }: EditGroup, limit: number): string[] {
  const { what } = describeChange(lead);
  const nameOf = ({ schema }: ReportedFinding): string =>
    schema.table ? `${code(schema.table)} (${code(addressOf(schema))})` : code(addressOf(schema));
  const groups = [
    ...groupBy(entries, (entry) =>
      `${columnOf(entry.finding)} ${describeChange(entry).what === what ? '' : describeChange(entry).what}`.trim(),
    ),
  ];
  const lines = groups
    .slice(0, limit)
    .map(
      ([change, members]) =>
        `${change} in ${someOf(members.map(nameOf), Math.max(Math.ceil(limit / groups.length), MAX_NAMED))}`,
    );
  return withRest(lines, groups.length);
}

/** Ends a list that was cut short. */
export function withRest(lines: readonly string[], total: number): string[] {
  return total > lines.length
    ? [...lines, `and ${formatCount(total - lines.length)} more, listed in the JSON report`]
    : [...lines];
}

import type { Changelog, ChangelogFinding } from '../commands/changelog/changelog.js';
import { type Section, UNRELEASED } from '../commands/changelog/sections.js';
import { folderOf, relativePath } from '../documents/revisions/paths.js';
import { addressOf } from '../project/inventory/schema.js';
import { ruleOf } from '../rules/entries/index.js';
import type { Finding, RuleId } from '../rules/finding.js';
import { groupBy, largestFitting, unique } from '../support/collections.js';
import { code, plural, someOf } from '../support/wording.js';
import type { ReportedFinding, SchemaReport } from '../verdict/report.js';
import { entriesOf } from '../verdict/report.js';
import { type EditGroup, groupByEdit, isOfWholeSchemas, otherAdvice } from './edit-groups.js';
import { inertJson } from './log-safety.js';
import { reachLines, readerLine, wholeSchemas, withRest } from './markdown/entries.js';
import { adviceBlocks } from './markdown/explanations.js';
import { migrationsByUrgency, scriptBlocks } from './markdown/migrations.js';
import { bullets, byteLength, type Hosting, plain } from './markdown/syntax.js';
import { readerCount, readersOf } from './readers.js';
import { REASON_TO_FILL_IN } from './waivers.js';
import { columnOf, errorLine, exampleSentence, MORE_COLUMNS } from './words.js';

interface ChangelogRendering {
  readonly hosting?: Hosting | undefined;
  readonly maxBytes?: number | undefined;
  /** Completes "… left out. ", to say where the rest is. */
  readonly rest?: string | undefined;
}

const GROUPS = ['Breaking changes', 'Changed', 'Added', 'Deprecated', 'Removed'] as const;
type Group = (typeof GROUPS)[number];

interface Item {
  readonly group: Group;
  /** Undefined for an item that lists its schemas itself. */
  readonly schema: SchemaReport | undefined;
  readonly text: string;
  readonly findings: number;
}

const MAX_NAMED_PLACES = 50;
// A consumer searches the changelog for the name of their own table.
const MAX_REACHED = 300;
const MAX_LISTED_SCHEMAS = 1000;
const MAX_REFACTORED = 3;
const REFACTORING_STEPS: Partial<Record<RuleId, string>> = {
  'schema-renamed': 'moves schemas to',
  'fields-reordered': 'reorders the fields of',
  'schema-added': 'shares',
  'schema-removed': 'inlines',
};

export function changelogSection(changelog: Changelog, options: ChangelogRendering = {}): Section {
  const { name, date } = changelog.release;
  const heading = name === null ? `## [${UNRELEASED}]` : `## [${plain(name)}] - ${date}`;
  const items = itemsOf(changelog, options.hosting);
  const { maxBytes = Number.POSITIVE_INFINITY } = options;
  const migrations = scriptBlocks(migrationsByUrgency(changelog), maxBytes / 3);
  const render = (count: number): string =>
    `${[...compose(changelog, items, count, options.rest), ...migrations].join('\n\n')}\n`;
  const fits = (count: number): boolean => byteLength(render(count)) <= maxBytes;
  return {
    name: name ?? UNRELEASED,
    heading,
    body: render(fits(items.length) ? items.length : largestFitting(items.length, fits)),
  };
}

export function renderChangelogs(changelogs: readonly Changelog[], options: ChangelogRendering = {}): string {
  return changelogs
    .map((changelog) => changelogSection(changelog, options))
    .map(({ heading, body }) => `${heading}\n\n${body}`)
    .join('\n');
}

export function changelogJson(changelogs: readonly Changelog[], isWholeHistory: boolean): string {
  return inertJson(isWholeHistory ? { version: 1, releases: changelogs } : changelogs[0]);
}

function compose(changelog: Changelog, items: readonly Item[], count: number, rest: string | undefined): string[] {
  const { release, bump, notices, errors } = changelog;
  const since = release.previous === null ? '' : ` since ${code(release.previous)}`;
  const verdict =
    bump === 'none'
      ? `No Spark type changed${since}.`
      : `The Spark schema changes${since} call for a **${bump}** version bump.`;
  const opening = release.previous === null ? 'This is the first release, so every schema is new.' : verdict;
  const leftOut = items.slice(count).reduce((sum, { findings }) => sum + findings, 0);
  return [
    items.length + errors.length > 0 ? opening : `No Spark schema changed${since}.`,
    ...notices.slice(0, 20).map((notice) => `> ⚠️ ${notice}`),
    ...errors.slice(0, 20).map((error) => `> ❌ Not covered: ${code(errorLine(error))}`),
    ...(leftOut > 0 ? [`> ✂️ ${plural(leftOut, 'change')} left out for lack of room. ${rest ?? ''}`.trim()] : []),
    ...[...groupBy(items.slice(0, count), ({ group }) => group)].flatMap(([group, members]) => [
      `### ${group}`,
      listBySchema(members),
    ]),
  ];
}

function groupOf({ level, rule }: Finding): Group {
  if (level === 'breaking') return 'Breaking changes';
  const { kind } = ruleOf(rule);
  if (kind === 'addition') return 'Added';
  if (kind === 'deprecation') return 'Deprecated';
  return kind === 'removal' ? 'Removed' : 'Changed';
}

function itemsOf(changelog: Changelog, hosting: Hosting | undefined): Item[] {
  const refactoring = entriesOf(changelog).filter(changesNoType);
  const isRefactored = refactoring.length > 1;
  const others = changelog.schemas.map((schema) =>
    isRefactored
      ? { ...schema, findings: schema.findings.filter((finding) => !changesNoType({ schema, finding })) }
      : schema,
  );
  const items = groupByEdit({ schemas: others }).map((topic): Item => {
    const isList = isOfWholeSchemas(topic) && topic.entries.length > 1;
    const text = [
      isList ? schemaList(topic, hosting) : itemText(topic, hosting),
      bullets(pointsOf(topic, changelog, hosting)),
    ];
    return {
      group: groupOf(topic.lead.finding),
      schema: isList ? undefined : topic.lead.schema,
      text: text.filter(Boolean).join('\n'),
      findings: topic.entries.length,
    };
  });
  // A new version with no change of its Spark schema is still news.
  const versions = changelog.schemas
    .filter(({ status, findings }) => status === 'versioned' && findings.length === 0)
    .map(
      (schema): Item => ({ group: 'Added', schema, text: 'A new version, with the same Spark schema.', findings: 1 }),
    );
  const all = [...items, ...versions, ...(isRefactored ? [refactorItem(refactoring, hosting)] : [])];
  return GROUPS.flatMap((group) => all.filter((item) => item.group === group));
}

function changesNoType({ schema, finding: { rule, level } }: ReportedFinding): boolean {
  if (rule === 'schema-renamed' || rule === 'fields-reordered') return level === 'safe';
  return schema.isFragment === true && (rule === 'schema-added' || rule === 'schema-removed') && level !== 'breaking';
}

/** Those who query the tables have nothing to do, so one line tells all of it. */
function refactorItem(entries: readonly ReportedFinding[], hosting: Hosting | undefined): Item {
  const parts = [...groupBy(entries, ({ finding }) => finding.rule)].map(([rule, members]) => {
    const names = unique(members.map(({ schema }) => code(addressOf(schema))));
    return `${REFACTORING_STEPS[rule]} ${someOf(names, MAX_REFACTORED)}`;
  });
  const origins = unique(entries.map(({ finding }) => originOf(finding as ChangelogFinding, hosting)));
  const text = [`A refactor that changes no type ${parts.join('; ')}.`, ...origins.slice(0, MAX_REFACTORED)]
    .join(' ')
    .trim();
  return { group: 'Changed', schema: undefined, text, findings: entries.length };
}

function listBySchema(items: readonly Item[]): string {
  const entries = [...groupBy(items, ({ schema }) => schema)].flatMap(([schema, members]) => {
    if (!schema) return members.map(({ text }) => text);
    const { file, previous, status, table } = schema;
    const title =
      (table ? `${code(table)} in ` : '') +
      code(addressOf(schema)) +
      (status === 'versioned' ? `, after ${code(relativePath(folderOf(file), previous ?? ''))}` : '');
    const texts = members.map(({ text }) => text);
    const isOneLine = texts.length === 1 && !/^\*\*|\n/.test(texts[0] as string);
    return isOneLine ? `${title}: ${texts[0]}` : `${title}\n${bullets(texts)}`;
  });
  return bullets(entries);
}

function schemaList({ lead, entries }: EditGroup, hosting: Hosting | undefined): string {
  const lines = entries.slice(0, MAX_LISTED_SCHEMAS).map(({ schema, finding }) => {
    const from = finding.rule === 'schema-renamed' ? `, from ${code(schema.previous ?? '')}` : '';
    return `${code(addressOf(schema))}${from} ${originOf(finding as ChangelogFinding, hosting)}`.trim();
  });

  return `${wholeSchemas(lead, entries.length)}:\n${bullets(withRest(lines, entries.length))}`;
}

function itemText({ lead: { finding }, entries }: EditGroup, hosting: Hosting | undefined): string {
  const origins = unique(entries.map((entry) => originOf(entry.finding as ChangelogFinding, hosting)));
  const column = finding.column === '' ? '' : `**${columnOf(finding)}**:`;
  return [column, finding.message, exampleSentence(finding), ...origins.slice(0, MAX_NAMED_PLACES)]
    .filter(Boolean)
    .join(' ');
}

function pointsOf(topic: EditGroup, changelog: Changelog, hosting: Hosting | undefined): string[] {
  const { lead, entries } = topic;
  const { accepted, level } = lead.finding;
  const others = isOfWholeSchemas(topic) ? [] : entries.filter((entry) => entry !== lead);
  const chains = readersOf(topic) ?? [];
  const readers = chains.slice(0, MAX_NAMED_PLACES).map((chain) => readerLine(chain, { report: changelog, hosting }));
  // Those who consume the data cannot edit the schema.
  const advice = otherAdvice(lead, changelog).filter(
    ({ kind }) => kind !== 'edit' && (level === 'breaking' || kind === 'table'),
  );
  return [
    ...(others.length > 0 ? reachLines({ ...topic, entries: others }, MAX_REACHED).map((line) => `Also: ${line}`) : []),
    ...(entries.some(({ finding }) => finding.more) ? [MORE_COLUMNS] : []),
    ...(accepted && accepted.reason !== REASON_TO_FILL_IN ? [`Reason: ${plain(accepted.reason)}`] : []),
    ...(readers.length > 0
      ? [`${readerCount(chains, topic, changelog)}:\n${bullets(withRest(readers, chains.length))}`]
      : []),
    ...adviceBlocks(advice),
  ];
}

function originOf({ commit }: ChangelogFinding, hosting: Hosting | undefined): string {
  if (!commit) return '';
  const label = commit.pullRequest === null ? commit.id.slice(0, 7) : `#${commit.pullRequest}`;
  if (!hosting) return `(${label})`;
  const { repositoryUrl, pullRequestUrl = `${repositoryUrl}/pull` } = hosting;
  return `([${label}](${commit.pullRequest === null ? `${repositoryUrl}/commit/${commit.id}` : `${pullRequestUrl}/${commit.pullRequest}`}))`;
}

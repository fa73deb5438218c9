import { addressOf } from '../project/inventory/schema.js';
import { hasSafeOrder, ruleOf } from '../rules/entries/index.js';
import type { Advice, Finding, RuleId } from '../rules/finding.js';
import { causeKey, isHarmed } from '../rules/finding.js';
import { getOrCreate, groupBy, unique } from '../support/collections.js';
import { code } from '../support/wording.js';
import type { Report, ReportedFinding } from '../verdict/report.js';
import { entriesOf, migrationsOf } from '../verdict/report.js';
import type { Status } from './words.js';
import { propertyIn, statusOf, tableOf, worstFirst } from './words.js';

/** The findings of one edit, however many tables, versions and columns it reaches. */
export interface EditGroup {
  /** The worst of its findings, which stands for all. */
  readonly lead: ReportedFinding;
  readonly entries: readonly ReportedFinding[];
  readonly status: Status;
  /** The names of the tables that it reaches, or the addresses of schemas that have none. */
  readonly tables: readonly string[];
}

const OF_WHOLE_SCHEMAS: readonly RuleId[] = ['schema-added', 'schema-renamed', 'schema-removed'];

/** At one column, the rules of each of these lists tell of the same edit, though at different lines. */
const OF_DEPRECATION: readonly RuleId[] = ['field-deprecated', 'schema-deprecated', 'sunset-too-soon'];
const OF_NEW_COLUMN: readonly RuleId[] = ['field-added', 'type-unsupported'];

/** Worst first, and among equals those that harm a known query. */
export function groupByEdit(report: Pick<Report, 'schemas'>): EditGroup[] {
  const entries = worstFirst(entriesOf(report));
  const parents = entries.map((_entry, index) => index);
  const rootOf = (start: number): number => {
    let index = start;
    while (parents[index] !== index) {
      parents[index] = parents[parents[index] as number] as number;
      index = parents[index] as number;
    }
    return index;
  };
  const firsts = new Map<string, number>();
  for (const [index, entry] of entries.entries())
    for (const key of keysOf(entry)) parents[rootOf(index)] = rootOf(getOrCreate(firsts, key, () => index));
  const topics = [...groupBy(entries.keys(), rootOf).values()].map((indexes) =>
    topicOf(indexes.map((index) => entries[index] as ReportedFinding)),
  );
  return [...groupBy(topics, ({ status }) => status).values()].flatMap((alike) => [
    ...alike.filter(harmsQuery),
    ...alike.filter((topic) => !harmsQuery(topic)),
  ]);
}

function harmsQuery({ entries }: EditGroup): boolean {
  return entries.some(({ finding }) => finding.readers?.some(isHarmed));
}

/** Findings are one edit when they have one causing line, or when the same edit was made in several files. */
function keysOf({ schema, finding }: ReportedFinding): string[] {
  const { rule, level, column, inside, labels, cause, accepted } = finding;
  const verdict = accepted ? `${accepted.by} ${accepted.reason}` : level === 'safe';
  if (OF_WHOLE_SCHEMAS.includes(rule)) return [`${verdict} ${rule} ${level}`];
  const change = `${verdict} ${rule} ${labels.before} ${labels.after} ${cause.text}`;
  // Inside JSON text, the same rename shows as the removal of the old property.
  const formerPlace =
    rule === 'field-renamed' ? [`${verdict} base ${causeKey(cause).replace(/[^/]*$/, '')}${propertyIn(column)}`] : [];
  return [
    ...formerPlace,
    ...(ruleOf(rule).kind === 'value' ? [`${verdict} values ${addressOf(schema)} ${column} ${inside}`] : []),
    ...(OF_DEPRECATION.includes(rule) ? [`deprecated ${addressOf(schema)} ${column}`] : []),
    ...(OF_NEW_COLUMN.includes(rule) && level === 'breaking' ? [`${verdict} new ${addressOf(schema)} ${column}`] : []),
    `${verdict} ${cause.side} ${causeKey(cause)}`,
    `${change}\0at ${column} ${inside}`,
    `${change}\0by ${cause.pointer}`,
  ];
}

function topicOf(entries: readonly ReportedFinding[]): EditGroup {
  const status = statusOf((entries[0] as ReportedFinding).finding);
  const worst = entries.filter(({ finding }) => statusOf(finding) === status);
  // A file that others reach by `$ref` is no table, unless it has a name.
  const shared = new Set(
    worst.flatMap(({ schema, finding: { cause } }) =>
      cause.file === schema.file || cause.file === schema.previous ? [] : cause.file,
    ),
  );
  const users = worst.filter(({ schema }) => schema.table || !shared.has(schema.file));
  const told = users.length > 0 ? users : worst;
  const advised = told.filter(({ finding }) => finding.advice.some(({ kind }) => kind === 'edit'));
  const leads = advised.length > 0 ? advised : told;
  const lead =
    leads.find(({ finding }) => finding.readers?.length) ??
    leads.find(({ schema }) => schema.table) ??
    (leads[0] as ReportedFinding);
  return { lead, entries, status, tables: unique([lead, ...told].map(({ schema }) => tableOf(schema))) };
}

export function isOfWholeSchemas({ lead }: EditGroup): boolean {
  return OF_WHOLE_SCHEMAS.includes(lead.finding.rule);
}

/** Whether the edit could be made in steps that break nothing, and has not been accepted as it is. */
export function needsSafeOrder({ lead, status }: EditGroup): boolean {
  return (status === 'breaking' || status === 'warning') && hasSafeOrder(lead.finding.rule);
}

export function findingCount(topics: readonly EditGroup[]): number {
  return topics.reduce((count, { entries }) => count + entries.length, 0);
}

/** Edits that have one next step. */
export interface StepGroup {
  readonly step: string | undefined;
  readonly topics: readonly EditGroup[];
}

/** In the order of the topics. A step that several edits share is told once, of "each". */
export function groupsByStep(topics: readonly EditGroup[]): StepGroup[] {
  const stepOf = ({ lead, status }: EditGroup): string | undefined =>
    status === 'breaking' || status === 'warning'
      ? lead.finding.advice.find(({ kind }) => kind === 'edit')?.text
      : undefined;
  const ofEach = (topic: EditGroup): string | undefined => {
    const step = stepOf(topic);
    return step && forEach(step, topic.lead.finding);
  };
  const groups = groupBy(topics, (topic) => `${topic.status} ${ofEach(topic)}`);
  return [...groups.values()].map((members) => {
    const first = members[0] as EditGroup;
    const isPlural = members.length > 1 || (isOfWholeSchemas(first) && first.entries.length > 1);
    return { step: isPlural ? ofEach(first) : stepOf(first), topics: members };
  });
}

function forEach(step: string, { column, inside }: Finding): string {
  const subjects = [code(propertyIn(column)), inside?.split(' in `')[0], 'the schema'];
  const subject = subjects.find((each) => each !== undefined && step.includes(` ${each}`));
  return subject === undefined ? step : step.replace(` ${subject}`, ' each');
}

/** All but the next step, what tells nothing of this change, and the statements that a migration stands in for. */
export function otherAdvice({ schema, finding }: ReportedFinding, report: Report): Advice[] {
  const planned = migrationsOf(report, schema).flatMap(({ method, target }) => (method === 'manual' ? [] : target));
  const step = finding.advice.find(({ kind }) => kind === 'edit');
  return finding.advice.filter(
    (advice) =>
      advice !== step &&
      !advice.isRoutine &&
      !(advice.kind === 'table' && advice.target && planned.includes(advice.target)),
  );
}

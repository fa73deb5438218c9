import { addressOf } from '../../project/inventory/schema.js';
import { hasSafeOrder } from '../../rules/entries/index.js';
import { SAFE_ORDER } from '../../rules/entries/rule.js';
import type { Advice } from '../../rules/finding.js';
import { groupBy, unique } from '../../support/collections.js';
import { formatPlace } from '../../support/errors.js';
import { code, formatCount, listOf, plural } from '../../support/wording.js';
import type { Migration } from '../../targets/migrations/plan.js';
import type { Report } from '../../verdict/report.js';
import { entriesOf, migrationsOf } from '../../verdict/report.js';
import type { EditGroup } from '../edit-groups.js';
import { isOfWholeSchemas, otherAdvice } from '../edit-groups.js';
import { readersOf } from '../readers.js';
import { columnOf, exampleSentence, MORE_COLUMNS, worstFirst } from '../words.js';
import type { View } from './entries.js';
import { OPEN_READERS, reachLines, readerLine, withRest } from './entries.js';
import { bullets, byteLength, details, fenced } from './syntax.js';

const MAX_SHARED_STATEMENTS = 10;
const MAX_EXPLAINED_OF_A_GROUP = 5;
const MAX_REPEATS = 2;

/** Writes what is folded beneath a next step. It remembers what it has said, so that a long report does not repeat itself. */
export class Explainer {
  private readonly counts = new Map<string, number>();

  constructor(private readonly view: View) {}

  explain(topics: readonly EditGroup[]): string[] {
    const told = topics.slice(0, MAX_EXPLAINED_OF_A_GROUP);
    const isOpen = ({ status }: EditGroup): boolean => status === 'breaking' || status === 'warning';
    const reasons = [
      ...groupBy(told, ({ lead }) => `${lead.finding.message} ${exampleSentence(lead.finding)}`.trim()),
    ].flatMap(([text, members]) => {
      const news = this.unsaid(text);
      const names = topics.length > 1 ? `${listOf(unique(members.map(({ lead }) => columnOf(lead.finding))))}: ` : '';
      return news === '' ? [] : names + news;
    });
    const advice = told.flatMap(({ lead }, index) =>
      otherAdvice(lead, this.view.report).filter(({ kind }) => kind !== 'edit' || (index === 0 && topics.some(isOpen))),
    );
    const order = SAFE_ORDER.map((step, index) => `${index + 1}. ${step}`).join('\n');
    const hasOrder =
      topics.some((topic) => isOpen(topic) && hasSafeOrder(topic.lead.finding.rule)) && this.isNews(order);
    return [
      ...reasons,
      ...adviceBlocks(
        advice.filter(({ kind }) => kind === 'edit'),
        (text) => this.unsaid(text),
      ),
      ...(hasOrder ? ['To make this change safely:', order] : []),
      ...adviceBlocks(
        advice.filter(({ kind }) => kind !== 'edit'),
        (text) => this.unsaid(text),
      ),
      ...told.flatMap((topic) => this.reachOf(topic)),
    ];
  }

  private reachOf(topic: EditGroup): string[] {
    const { view } = this;
    const { lead, entries } = topic;
    const columns = unique(entries.map(({ finding }) => columnOf(finding)));
    // The entry's own line names one column and two tables.
    const isTold = columns.length === 1 && entries.length <= 2;
    const schemas = entries.slice(0, view.reach).map(({ schema }) => code(addressOf(schema)));
    const reach = isOfWholeSchemas(topic) ? withRest(schemas, entries.length) : reachLines(topic, view.reach);
    const hasMore = entries.some(({ finding }) => finding.more) && this.isNews(MORE_COLUMNS);
    const readers = readersOf(topic)?.slice(OPEN_READERS) ?? [];
    const readerLines = readers.slice(0, view.reach).map((chain) => readerLine(chain, view));
    return [
      ...(isTold
        ? []
        : [
            `All that ${isOfWholeSchemas(topic) ? code(lead.finding.rule) : `the edit at ${code(formatPlace(lead.finding.cause))}`} reaches:`,
            bullets(reach),
          ]),
      ...(hasMore ? [MORE_COLUMNS] : []),
      ...(readers.length > 0
        ? [`More readers of ${columnOf(lead.finding)}:`, bullets(withRest(readerLines, readers.length))]
        : []),
    ];
  }

  private unsaid(text: string): string {
    // A code span is taken whole, since half of one would turn a schema's text into Markdown.
    const sentences = text.match(/(?:(`+).*?(?<!`)\1(?!`)|[^.]|\.(?! ))+\.?/g) ?? [];
    return sentences
      .map((sentence) => sentence.trim())
      .filter((sentence) => this.isNews(sentence))
      .join(' ');
  }

  private isNews(sentence: string): boolean {
    const count = (this.counts.get(sentence) ?? 0) + 1;
    this.counts.set(sentence, count);
    return count <= MAX_REPEATS;
  }
}

/** Statements with the same introduction share a block. `shown` may shorten an introduction, and with none left the block goes. */
export function adviceBlocks(advice: readonly Advice[], shown = (text: string): string => text): string[] {
  const introductions = groupBy(advice, ({ text, target }) => `${target ? `**${target}**: ` : ''}${text}`);
  return [...introductions].flatMap(([text, members]) => {
    const introduction = shown(text);
    const statements = unique(members.flatMap(({ sql }) => sql ?? []));
    const more = statements.length - MAX_SHARED_STATEMENTS;
    const sql =
      statements.slice(0, MAX_SHARED_STATEMENTS).join(';\n') +
      (more > 0 ? `\n-- and ${formatCount(more)} more, in the JSON report` : '');
    if (introduction === '') return [];
    return statements.length > 0 ? `${introduction}\n\n${fenced(sql, 'sql')}` : introduction;
  });
}

/** Those of the schemas with the worst findings first. */
export function migrationsByUrgency(report: Report): Migration[] {
  if (!report.migrations?.length) return [];
  return unique(worstFirst(entriesOf(report)).flatMap(({ schema }) => migrationsOf(report, schema)));
}

/** A script is shown whole or not at all, as half of one would do harm. */
export function migrationBlocks(all: readonly Migration[], maxBytes: number): string[] {
  if (all.length === 0) return [];
  let room = maxBytes;
  const blocks = all.flatMap((migration) => {
    const block = `${code(addressOf(migration))} on **${migration.target}**\n\n${fenced(migration.sql, 'sql')}`;
    const size = byteLength(block);
    if (size > room) return [];
    room -= size;
    return [block];
  });
  const missing = all.length - blocks.length;
  const rest = `${plural(missing, 'migration')} did not fit here. \`--format sql\` prints all, and the JSON report has them.`;
  return [details(plural(all.length, 'table migration'), [...blocks, ...(missing > 0 ? [rest] : [])].join('\n\n'))];
}

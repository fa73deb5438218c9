import { addressOf } from '../../project/inventory/schema.js';
import { SAFE_ORDER } from '../../rules/entries/rule.js';
import type { Advice } from '../../rules/finding.js';
import { groupBy, unique } from '../../support/collections.js';
import { formatPlace } from '../../support/errors.js';
import { code, formatCount, listOf } from '../../support/wording.js';
import type { EditGroup } from '../edit-groups.js';
import { isOfWholeSchemas, needsSafeOrder, otherAdvice } from '../edit-groups.js';
import { readersOf } from '../readers.js';
import { columnOf, exampleSentence, MORE_COLUMNS, tableOf } from '../words.js';
import type { View } from './entries.js';
import { OPEN_READERS, reachLines, readerLine, withRest } from './entries.js';
import { bullets, fenced } from './syntax.js';

const MAX_SHARED_STATEMENTS = 10;
const MAX_EXPLAINED_OF_A_GROUP = 5;
const MAX_REPEATS = 2;

/** Writes what is folded beneath a next step. It remembers what it has said, so that a long report does not repeat itself. */
export class Explainer {
  private readonly counts = new Map<string, number>();
  private hasToldOrder = false;

  constructor(private readonly view: View) {}

  /** The items of a list. */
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
      withOneQuery(otherAdvice(lead, this.view.report)).filter(
        ({ kind }) => kind !== 'edit' || (index === 0 && topics.some(isOpen)),
      ),
    );
    const [edits, others] = [
      advice.filter(({ kind }) => kind === 'edit'),
      advice.filter(({ kind }) => kind !== 'edit'),
    ];
    const hasOrder = topics.some(needsSafeOrder) && !this.hasToldOrder;
    this.hasToldOrder ||= hasOrder;
    const order = SAFE_ORDER.map((step, index) => `${index + 1}. ${step}`).join('\n');
    return [
      ...reasons,
      ...adviceBlocks(edits, (text) => this.unsaid(text)),
      ...(hasOrder ? [`To make this change safely:\n${order}`] : []),
      ...adviceBlocks(others, (text) => this.unsaid(text)),
      ...told.flatMap((topic) => this.reachOf(topic)),
    ];
  }

  private reachOf(topic: EditGroup): string[] {
    const { view } = this;
    const { lead, entries } = topic;
    // A shared file that holds the edit is named by the entry's link.
    const inTables = entries.filter(
      ({ schema }) => topic.tables.includes(tableOf(schema)) || schema.file !== lead.finding.cause.file,
    );
    const columns = unique(inTables.map(({ finding }) => columnOf(finding)));
    // The entry's own line names one column and two tables.
    const isTold = columns.length === 1 && inTables.length <= 2;
    const schemas = entries.slice(0, view.reach).map(({ schema }) => code(addressOf(schema)));
    const reach = isOfWholeSchemas(topic) ? withRest(schemas, entries.length) : reachLines(topic, view.reach);
    const hasMore = entries.some(({ finding }) => finding.more) && this.isNews(MORE_COLUMNS);
    const readers = readersOf(topic)?.slice(OPEN_READERS) ?? [];
    const readerLines = readers.slice(0, view.reach).map((chain) => readerLine(chain, view));
    return [
      ...(isTold
        ? []
        : [
            `All that ${isOfWholeSchemas(topic) ? code(lead.finding.rule) : `the edit at ${code(formatPlace(lead.finding.cause))}`} reaches:\n${bullets(reach)}`,
          ]),
      ...(hasMore ? [MORE_COLUMNS] : []),
      ...(readers.length > 0
        ? [`More readers of ${columnOf(lead.finding)}:\n${bullets(withRest(readerLines, readers.length))}`]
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

/** A struct has a rewrite for each of its fields, and the first shows how all of them go. */
function withOneQuery(advice: readonly Advice[]): Advice[] {
  const first = advice.find(({ kind }) => kind === 'query');
  return advice.filter((each) => each.kind !== 'query' || each === first);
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
    return statements.length > 0 ? `${introduction}\n${fenced(sql, 'sql')}` : introduction;
  });
}

import type { Outcome } from '../../commands/check/outcome.js';
import { tryExpand } from '../../mapping/expand.js';
import type { MappedSchema } from '../../mapping/graph.js';
import { toTree } from '../../mapping/spark/print-tree.js';
import { addressOf } from '../../project/inventory/schema.js';
import { groupBy, unique } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { code, formatCount, plural, printable } from '../../support/wording.js';
import type { EditGroup } from '../edit-groups.js';
import { isOfWholeSchemas } from '../edit-groups.js';
import { details, fenced } from './syntax.js';

const MAX_TREES = 3;
const MAX_TREE_COLUMNS = 2000;
const MAX_CHANGED_COLUMNS = 12;
const MAX_LINES_OF_A_SIDE = 3;

/** One line of `printSchema`, with the lines of the columns that it is in. */
interface TreeLine {
  readonly text: string;
  /** The names from the root down, which tell it from a line that reads the same elsewhere. */
  readonly path: string;
  readonly parents: readonly TreeLine[];
}

/** What changed in the Spark schema, for the first few schemas, in the form of `printSchema`. */
export function schemaTrees(topics: readonly EditGroup[], { mapped }: Outcome): string[] {
  const changed = topics.filter((topic) => topic.status !== 'safe' && !isOfWholeSchemas(topic));
  const addresses = unique(changed.map(({ lead }) => addressOf(lead.schema)));
  const blocks = addresses.slice(0, MAX_TREES).flatMap((address) => {
    const [old, next] = [linesOf(mapped(address, 'before')), linesOf(mapped(address, 'after'))];
    const lines = old && next ? changedPart(old, next) : [];
    const title = addresses.length > 1 ? `${code(address)}\n` : '';
    return lines.length > 0 ? title + fenced(lines.join('\n'), 'diff') : [];
  });
  return blocks.length === 0 ? [] : [details('Spark schema changes', blocks.join('\n\n'))];
}

function linesOf(schema: MappedSchema | undefined): TreeLine[] | undefined {
  const type = schema && orUndefined(() => tryExpand(schema.root.type, [], MAX_TREE_COLUMNS));
  if (!type) return undefined;
  let above: readonly TreeLine[] = [];
  return toTree(type)
    .trimEnd()
    .split('\n')
    .slice(1)
    .map(printable)
    .map((text) => {
      const parents = above.slice(0, text.indexOf('|--') / ' |   '.length);
      const line = { text, path: `${parents.at(-1)?.path ?? ''}\n${text.slice(0, text.lastIndexOf(': '))}`, parents };
      above = [...parents, line];
      return line;
    });
}

function linesOnlyIn(lines: readonly TreeLine[], others: readonly TreeLine[]): TreeLine[] {
  const texts = new Map(others.map(({ path, text }) => [path, text]));
  return lines.filter(({ path, text }) => texts.get(path) !== text);
}

/** Each changed column with what changed inside it, under the columns that hold it. */
function changedPart(old: readonly TreeLine[], next: readonly TreeLine[]): string[] {
  const removed = new Set(linesOnlyIn(old, next));
  const changed = [...removed, ...linesOnlyIn(next, old)];
  const paths = new Set(changed.map(({ path }) => path));
  const columns = [
    ...groupBy(changed, (line) => (line.parents.find(({ path }) => paths.has(path)) ?? line).path).values(),
  ];
  const shown = columns.slice(0, MAX_CHANGED_COLUMNS).flatMap((lines, index) => {
    const above = columns[index - 1]?.[0]?.parents.map(({ path }) => path) ?? [];
    const parents = (lines[0] as TreeLine).parents.filter(({ path }) => !above.includes(path));
    return [
      ...parents.map(({ text }) => ` ${text}`),
      ...signed(
        '-',
        lines.filter((line) => removed.has(line)),
      ),
      ...signed(
        '+',
        lines.filter((line) => !removed.has(line)),
      ),
    ];
  });
  const more = columns.length - MAX_CHANGED_COLUMNS;
  return more > 0 ? [...shown, `  … and ${plural(more, 'more column')}`] : shown;
}

function signed(sign: string, lines: readonly TreeLine[]): string[] {
  const shown = lines.length > MAX_LINES_OF_A_SIDE ? lines.slice(0, MAX_LINES_OF_A_SIDE - 1) : lines;
  const rest = shown === lines ? [] : [` … and ${formatCount(lines.length - shown.length)} more`];
  return [...shown.map(({ text }) => text), ...rest].map((text) => sign + text);
}

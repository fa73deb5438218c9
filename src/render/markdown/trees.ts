import type { Outcome } from '../../commands/check/outcome.js';
import { tryExpand } from '../../mapping/expand.js';
import type { MappedSchema } from '../../mapping/graph.js';
import { toTree } from '../../mapping/spark/print-tree.js';
import { addressOf } from '../../project/inventory/schema.js';
import { unique } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { code, printable } from '../../support/wording.js';
import type { EditGroup } from '../edit-groups.js';
import { isOfWholeSchemas } from '../edit-groups.js';
import { details, fenced } from './syntax.js';

const MAX_TREES = 3;
const MAX_TREE_COLUMNS = 150;

/** The first few schemas whose Spark type changed, each as one tree with its old and new lines. */
export function schemaTrees(topics: readonly EditGroup[], { mapped }: Outcome): string[] {
  const treeOf = (schema: MappedSchema | undefined): string[] | undefined => {
    const type = schema && orUndefined(() => tryExpand(schema.root.type, [], MAX_TREE_COLUMNS));
    return type && toTree(type).trimEnd().split('\n').map(printable);
  };
  const changed = topics.filter((topic) => topic.status !== 'safe' && !isOfWholeSchemas(topic));
  const blocks = unique(changed.map(({ lead }) => addressOf(lead.schema)))
    .slice(0, MAX_TREES)
    .flatMap((file) => {
      const [old, next] = [treeOf(mapped(file, 'before')), treeOf(mapped(file, 'after'))];
      return old && next && old.join() !== next.join()
        ? [`${code(file)}\n\n${fenced(lineDiff(old, next).join('\n'), 'diff')}`]
        : [];
    });
  return blocks.length === 0 ? [] : [details('Spark schema, before and after', blocks.join('\n\n'))];
}

/** By the longest common subsequence, which is cheap for trees this short. */
function lineDiff(old: readonly string[], next: readonly string[]): string[] {
  const width = next.length + 1;
  const common = new Uint16Array((old.length + 1) * width);
  const at = (row: number, column: number): number => common[row * width + column] ?? 0;
  for (let row = old.length - 1; row >= 0; row--) {
    for (let column = next.length - 1; column >= 0; column--) {
      common[row * width + column] =
        old[row] === next[column] ? at(row + 1, column + 1) + 1 : Math.max(at(row + 1, column), at(row, column + 1));
    }
  }
  const lines: string[] = [];
  for (let row = 0, column = 0; row < old.length || column < next.length; ) {
    if (old[row] === next[column]) {
      lines.push(` ${old[row++]}`);
      column++;
    } else if (row < old.length && (column === next.length || at(row + 1, column) >= at(row, column + 1)))
      lines.push(`-${old[row++]}`);
    else lines.push(`+${next[column++]}`);
  }
  return lines;
}

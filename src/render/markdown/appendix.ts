import type { Outcome } from '../../check/outcome.js';
import { unique } from '../../collections.js';
import { attempt, DriftError } from '../../errors.js';
import { causeKey } from '../../findings/finding.js';
import { addressOf } from '../../inventory/schema.js';
import { tryExpand } from '../../mapping/expand.js';
import type { MappedSchema } from '../../mapping/mapped-schema.js';
import { isGating } from '../../report/report.js';
import { toTree } from '../../spark/print-tree.js';
import { code, plural, printable, unicodeEscape } from '../../wording.js';
import { details, fenced } from './syntax.js';
import type { Topic } from './topics.js';

const MAX_TREES = 5;
const MAX_TREE_COLUMNS = 150;
const MAX_NAMED_COLUMNS = 5;

export function schemaTrees(topics: readonly Topic[], { mapped }: Outcome): string[] {
  const treeOf = (schema: MappedSchema | undefined): string[] | undefined => {
    const type = schema && attempt(() => tryExpand(schema.root.type, [], MAX_TREE_COLUMNS));
    return !type || type instanceof DriftError ? undefined : toTree(type).trimEnd().split('\n').map(printable);
  };
  const blocks = unique(topics.map(({ lead }) => addressOf(lead.schema)))
    .slice(0, MAX_TREES)
    .flatMap((file) => {
      const [before, after] = [mapped(file, 'before'), mapped(file, 'after')];
      const [old, next] = [before ? treeOf(before) : [], after ? treeOf(after) : []];
      return (before ?? after) && old && next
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

export function wayThrough(
  topics: readonly Topic[],
  { report, configFile }: Outcome,
  label: string | undefined,
  limit: number,
): string[] {
  const gating = topics.filter(({ lead }) => isGating(lead.finding, report.failOn));
  if (gating.length === 0) return [];
  const waivers = unique(gating.flatMap(waiversFor));
  const lines = ['accept:', ...waivers.slice(0, limit)];
  if (waivers.length > limit)
    lines.push(
      `  # ${plural(waivers.length - limit, 'more waiver')} would follow. Leave out \`column\` to cover a whole file.`,
    );
  const byLabel = label
    ? `Add the label ${code(label)} to this pull request: it approves the changes that are here now. Or put`
    : 'Put';
  const body = `${byLabel} this in ${code(configFile)}, with your reason:\n\n${fenced(lines.join('\n'), 'yaml')}`;
  return [details(label ? 'Intended? Add a label, or paste a waiver' : 'Intended? Paste a waiver', body)];
}

/** An edit of a shared definition can reach too many columns to name, so its waiver names the edit. */
function waiversFor({ lead, entries, schemaCount }: Topic): string[] {
  const waiver = (file: string, scope: string): string =>
    `  - {file: ${yamlString(file)}, ${scope}, rule: ${lead.finding.rule}, reason: say why}`;
  if (entries.length <= MAX_NAMED_COLUMNS)
    return entries.map(({ schema, finding }) => waiver(addressOf(schema), `column: ${yamlString(finding.column)}`));
  return [
    waiver(schemaCount > 1 ? '**' : addressOf(lead.schema), `cause: ${yamlString(causeKey(lead.finding.cause))}`),
  ];
}

function yamlString(text: string): string {
  const isBare = /^[A-Za-z_][\w./-]*$/.test(text) && !/^(null|true|false)$/i.test(text);
  return isBare ? text : printable(JSON.stringify(text)).replace(/[\ufffe\uffff]|#(?=#)/g, unicodeEscape);
}

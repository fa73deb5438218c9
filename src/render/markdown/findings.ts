import { groupBy, unique } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import { formatCount } from '../../limits.js';
import type { Report } from '../../report/report.js';
import { folderOf, nameOf, sharedPrefixLength } from '../../revisions/paths.js';
import { code, plural } from '../../wording.js';
import { columnOf, type Standing, standingOf } from '../words.js';
import { explanations, type Room } from './explanations.js';
import { fileUrl, type Hosting, row, tableHead } from './syntax.js';
import type { Topic } from './topics.js';

export const ICONS: Readonly<Record<Standing, string>> = { breaking: '❌', warning: '⚠️', accepted: '☑️', safe: '✅' };

export interface View {
  readonly report: Report;
  readonly hosting: Hosting | undefined;
  readonly room: Room;
}

/** A table for each schema or shared file, each followed by its explanations. */
export function findingSections(topics: readonly Topic[], view: View): string[] {
  return [...groupBy(topics, ({ home }) => home)].flatMap(([home, members]) => {
    const targets = view.report.targets.length > 1 || view.report.targets[0] !== 'spark' ? view.report.targets : [];
    const head = tableHead(['', 'Column', 'Before', 'After', ...targets, 'Cause']);
    const rows = members.map((topic) => {
      const { finding } = topic.lead;
      const levels = targets.map((target) => ICONS[finding.targets[target] ?? 'safe']);
      return row([
        ICONS[standingOf(finding)],
        columnCell(topic),
        ...typeCells(finding),
        ...levels,
        causeCell(topic, view),
      ]);
    });
    return [titleOf(home, members), [head, ...rows].join('\n'), ...explanations(members, view)];
  });
}

function titleOf(home: string, topics: readonly Topic[]): string {
  const schemas = unique(topics.flatMap(({ entries }) => entries.map(({ schema }) => schema)));
  if (schemas.length > 1) return `**${code(home)}** reaches ${plural(schemas.length, 'schema')}`;
  const previous = schemas[0]?.previous;
  return `**${code(home)}**${previous && previous !== schemas[0]?.file ? `, compared with ${code(previous)}` : ''}`;
}

function columnCell({ lead, entries }: Topic): string {
  const hasMore = entries.some(({ finding }) => finding.more);
  const others = entries.length > 1 ? ` and ${formatCount(entries.length - 1)}${hasMore ? '+' : ''} more` : '';
  return columnOf(lead.finding) + others;
}

function typeCells({ labels, rule }: Finding): string[] {
  const isTightened = rule === 'nullability-tightened';
  const nullability = isTightened || rule === 'nullability-relaxed' ? [' nullable', ' not null'] : ['', ''];
  const suffixes =
    rule === 'required-field-added' ? ['', ' not null'] : isTightened ? nullability : nullability.toReversed();
  return [labels.before, labels.after].map((label, index) => {
    if (label === null) return '–';
    const name = label.replace(' (fallback)', '');
    return `${code(name)}${name === label ? '' : ' (fallback)'}${suffixes[index]}`;
  });
}

/** The end of a path, from the first folder that tells it from the file in the heading. */
function shortPath(file: string, heading: string): string {
  const [folders, others] = [file, heading].map((path) => path.split('/').slice(0, -1).reverse()) as [
    string[],
    string[],
  ];
  if (folderOf(file) === folderOf(heading)) return nameOf(file);
  if (folders.length === 0) return `/${file}`;
  return [...folders.slice(0, sharedPrefixLength(folders, others) + 1).reverse(), nameOf(file)].join('/');
}

function causeCell({ lead, schemaCount }: Topic, { report, hosting }: View): string {
  const { cause } = lead.finding;
  const place = `${shortPath(cause.file, schemaCount > 1 ? cause.file : lead.schema.file)}:${cause.line}`;
  if (!hosting) return `${cause.text}, ${code(place)}${cause.side === 'base' ? ' before the change' : ''}`;
  const label = /^[\w./:-]+$/.test(place) && !/(^|\W)_|_\W/.test(place) ? place : code(place);
  return `${cause.text}, [${label}](${fileUrl(hosting, report[cause.side], cause.file, cause.line)})`;
}

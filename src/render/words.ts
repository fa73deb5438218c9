import { addressOf } from '../project/inventory/schema.js';
import { ruleOf } from '../rules/entries/index.js';
import type { Acceptance, Finding } from '../rules/finding.js';
import { groupBy, NONE, unique } from '../support/collections.js';
import { formatPlace } from '../support/errors.js';
import { code, someOf } from '../support/wording.js';
import type { Level } from '../targets/target.js';
import type { SchemaReport } from '../verdict/report.js';
import { entriesOf, isGating, type Report, type ReportError, type ReportedFinding } from '../verdict/report.js';

export type Status = Level | 'accepted';

const STATUSES: readonly Status[] = ['breaking', 'warning', 'accepted', 'safe'];

export function statusOf({ accepted, level }: Finding): Status {
  return accepted ? 'accepted' : level;
}

export function worstFirst(entries: readonly ReportedFinding[]): ReportedFinding[] {
  return STATUSES.flatMap((status) => entries.filter(({ finding }) => statusOf(finding) === status));
}

export function gatingEntries(report: Report): ReportedFinding[] {
  return entriesOf(report).filter(({ finding }) => isGating(finding, report.failOn));
}

export function columnOf({ column, inside }: Finding): string {
  if (column === '') return inside ?? 'whole schema';
  return inside === undefined ? code(column) : `${code(column)} at ${inside}`;
}

export function exampleSentence({ example, exampleOutcome }: Finding): string {
  return example === null ? '' : `A stored ${code(example)} ${exampleOutcome}.`;
}

/** A finding for a place that shows it apart from the report. */
export function sentenceOf({ schema, finding }: ReportedFinding): string {
  return `${code(addressOf(schema))}, ${columnOf(finding)}: ${finding.message} ${exampleSentence(finding)}`.trim();
}

export const NO_SCHEMA_HINT = 'If there are some, name them under `schemas` in the config file.';

export const MORE_COLUMNS =
  'The same change reaches more columns through shared definitions; the shortest paths are listed.';

const ACCEPTED_BY = {
  config: 'waiver',
  'major-version': 'version',
  unread: '`accept-unread`',
  sunset: '`x-sunset`',
  unreleased: '`released`',
  table: 'the snapshot',
  fragment: 'being a fragment',
} as const;

/** Where a message for the new revision should point: a removal has no line there. */
export function headPlace({ schema, finding: { cause } }: ReportedFinding): { file: string; line: number } {
  return cause.side === 'head' ? cause : { file: schema.file, line: 1 };
}

export function errorLine({ file, line, message }: ReportError): string {
  return file === null ? message : `${formatPlace({ file, line: line ?? undefined })}: ${message}`;
}

export function tableOf(schema: SchemaReport): string {
  return schema.table ?? addressOf(schema);
}

/** The last field of a column's name, as the schema spells it. */
export function propertyIn(column: string): string {
  const last = /(?:`(?:[^`]|``)*`|\w+)(?=(?:\.element|\.value)*$)/.exec(column)?.[0] ?? '';
  return last.startsWith('`') ? last.slice(1, -1).replaceAll('``', '`') : last;
}

/** The label of a type, for an author who does not know the word "fallback". */
export function explained(label: string): string {
  return label.replace(/\(fallback\)$/, '(fallback to JSON text)');
}

/** What happened to a column, and the edit that did it. The edit is left out where it would only say the same again. */
export function describeChange({ schema, finding }: ReportedFinding): { what: string; edit: string | undefined } {
  const { rule, column, labels, cause } = finding;
  const { kind, brief } = ruleOf(rule);
  const [before, after] = [labels.before, labels.after].map(
    (label) => label && explained(code(label).replace(' (fallback)`', '` (fallback)')),
  );
  if (kind === 'retyping' && before !== after) return { what: `${before} → ${after}`, edit: cause.text };
  if (rule === 'schema-renamed') return { what: `${brief} from ${code(schema.previous ?? '')}`, edit: undefined };
  if (/^(file|schema) \w+$/.test(cause.text)) return { what: brief, edit: undefined };
  const isOneSided = !before !== !after && (labels.before ?? labels.after) !== 'unknown';
  const type = isOneSided && (kind === 'addition' || kind === 'removal') ? `(${before ?? after}) ` : '';
  const subject = `${code(propertyIn(column))} `;
  return cause.text.startsWith(subject) && (kind === 'addition' || kind === 'removal' || kind === 'rename')
    ? { what: `${type}is ${cause.text.slice(subject.length)}`, edit: undefined }
    : { what: type + brief, edit: cause.text };
}

/** The targets on which a finding has its level, unless that tells nothing. */
export function harmedTargets({ level, targets }: Finding): string[] {
  const all = Object.entries(targets);
  const harmed = all.flatMap(([name, each]) => (each === level ? name : []));
  return level === 'safe' || harmed.length === all.length ? [] : harmed;
}

/** Which ways to green nearly applied, and what stopped them. Findings that share both share a sentence. */
export function stoppedSentences(report: Report): string[] {
  const all = gatingEntries(report).flatMap(({ schema, finding }) =>
    (finding.stopped ?? NONE).map((way) => ({ ...way, schema, finding })),
  );
  return [...groupBy(all, ({ by, reason }) => `Not accepted by ${ACCEPTED_BY[by]}, because ${reason}`)].map(
    ([sentence, members]) => {
      const names = unique(
        members.map(({ schema, finding }) => (finding.column === '' ? code(tableOf(schema)) : columnOf(finding))),
      );
      return `${someOf(names, 3)}: n${sentence.slice(1)}.`;
    },
  );
}

/** `quote` makes text from the config file safe to show. */
export function acceptanceOf({ by, reason, approver }: Acceptance, quote: (text: string) => string): string {
  if (by === 'label')
    return `approved${approver === undefined ? '' : ` by ${code(approver)}`} with the label ${code(reason)}`;
  return `accepted by ${ACCEPTED_BY[by]}: ${quote(reason)}`;
}

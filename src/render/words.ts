import { formatPlace } from '../errors.js';
import type { Advice, Finding } from '../findings/finding.js';
import { addressOf } from '../inventory/schema.js';
import { type Entry, entriesOf, isGating, migrationsOf, type Report, type ReportError } from '../report/report.js';
import type { Level } from '../targets/target.js';
import { code, plural } from '../wording.js';

export type Standing = Level | 'accepted';

const STANDINGS: readonly Standing[] = ['breaking', 'warning', 'accepted', 'safe'];

export function standingOf({ accepted, level }: Finding): Standing {
  return accepted ? 'accepted' : level;
}

export function worstFirst(entries: readonly Entry[]): Entry[] {
  return STANDINGS.flatMap((standing) => entries.filter(({ finding }) => standingOf(finding) === standing));
}

export function gatingEntries(report: Report): Entry[] {
  return entriesOf(report).filter(({ finding }) => isGating(finding, report.failOn));
}

export function headline(report: Report): string {
  const { breaking, warning, accepted, errors } = report.summary;
  const where = (standing: Standing): string => {
    const count = report.schemas.filter(({ findings }) =>
      findings.some((finding) => standingOf(finding) === standing),
    ).length;
    return `in ${plural(count, 'schema')}`;
  };
  const breaks = `${plural(breaking, 'breaking Spark type change')} ${where('breaking')}`;
  if (errors > 0)
    return breaking > 0
      ? `${breaks}, and ${plural(errors, 'error')}`
      : `The check could not finish: ${plural(errors, 'error')}`;
  if (breaking > 0) return breaks;
  if (warning > 0) return `${plural(warning, 'Spark type warning')} ${where('warning')}`;
  if (accepted > 0) return `${plural(accepted, 'accepted Spark type change')} ${where('accepted')}`;
  if (report.hasSchemas === false) return 'No schema was found';
  return report.schemas.length === 0 ? 'No schema changed' : 'No breaking Spark type changes';
}

export function columnOf({ column, inside }: Finding): string {
  if (column === '') return inside ?? 'whole schema';
  return inside === undefined ? code(column) : `${code(column)} at ${inside}`;
}

export function exampleSentence({ example, exampleOutcome }: Finding): string {
  return example === null ? '' : `A stored ${code(example)} ${exampleOutcome}.`;
}

/** A finding for a place that shows it apart from the report. */
export function sentenceOf({ schema, finding }: Entry): string {
  return `${code(addressOf(schema))}, ${columnOf(finding)}: ${finding.message} ${exampleSentence(finding)}`.trim();
}

export const NO_SCHEMA_HINT = 'If there are some, name them under `schemas` in the config file.';

export const MORE_COLUMNS =
  'The same change reaches more columns through shared definitions; the shortest paths are listed.';

export const ACCEPTED_BY = {
  config: 'waiver',
  label: 'label',
  'major-version': 'version',
  unread: '`accept-unread`',
  sunset: 'its sunset',
  unreleased: '`released`',
} as const;

/** Where a message for the new revision should point: a removal has no line there. */
export function headPlace({ schema, finding: { cause } }: Entry): { file: string; line: number } {
  return cause.side === 'head' ? cause : { file: schema.file, line: 1 };
}

export function errorLine({ file, line, message }: ReportError): string {
  return file === null ? message : `${formatPlace({ file, line: line ?? undefined })}: ${message}`;
}

/** A finding's advice, without the statements that its schema's migration stands in for. */
export function adviceBesideMigrations({ schema, finding }: Entry, report: Report): Advice[] {
  const planned = migrationsOf(report, schema).flatMap(({ method, target }) => (method === 'manual' ? [] : target));
  return finding.advice.filter(({ kind, target }) => kind !== 'table' || !target || !planned.includes(target));
}

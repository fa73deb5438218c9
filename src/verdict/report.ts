import type { FailOn } from '../project/config/keys.js';
import { addressOf } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Finding, ReaderSearch } from '../rules/finding.js';
import { append, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { Migration } from '../targets/migrations/plan.js';
import type { TargetName } from '../targets/target.js';

export type Bump = 'major' | 'minor' | 'patch' | 'none';

export interface SchemaReport {
  readonly file: string;
  /** For one of several schemas in a file: where it stands, and what it is known by. */
  readonly pointer?: string;
  readonly name?: string;
  /** What `tables` calls its table. Absent only in a report that release 0.1 wrote. */
  readonly table?: string | null;
  /** The file that it was compared with; null for a new schema. */
  readonly previous: string | null;
  /** `versioned` is a new file that was compared with an earlier version. */
  readonly status: Pair['status'];
  /** For a schema that is added or removed: it is only a part of others, and has no table. */
  readonly isFragment?: true;
  readonly findings: readonly Finding[];
}

export interface ReportError {
  readonly file: string | null;
  readonly line: number | null;
  readonly message: string;
}

export interface Summary {
  readonly breaking: number;
  readonly warning: number;
  readonly safe: number;
  /** An accepted finding counts only here. */
  readonly accepted: number;
  readonly errors: number;
}

export interface Report {
  readonly version: 1;
  readonly base: string;
  readonly head: string;
  readonly passed: boolean;
  readonly bump: Bump;
  readonly summary: Summary;
  readonly failOn: FailOn;
  readonly targets: readonly TargetName[];
  /** Every schema that was compared, with or without findings. */
  readonly schemas: readonly SchemaReport[];
  /** One for each table and target that needs one. Absent only in a report that release 0.1 wrote. */
  readonly migrations?: readonly Migration[];
  /** Absent when no finding asked for a search. */
  readonly readers?: ReaderSearch | undefined;
  /** False when nothing was compared because there is no schema at all. Absent when there is one. */
  readonly hasSchemas?: false;
  readonly errors: readonly ReportError[];
  /** What a reviewer should know beside the findings, such as a changed policy or an expired waiver. */
  readonly notices: readonly string[];
}

/** What a schema's fingerprints are made from. */
export function identityOf({ file, name }: Pick<SchemaReport, 'file' | 'name'>): string {
  return name === undefined ? file : `${file}#${name}`;
}

export function comparedCount({ schemas }: Pick<Report, 'schemas'>): number {
  return schemas.filter(({ findings }) => findings[0]?.rule !== 'schema-unreadable').length;
}

/** A finding with the schema that it belongs to. */
export interface ReportedFinding {
  readonly schema: SchemaReport;
  readonly finding: Finding;
}

export function entriesOf({ schemas }: Pick<Report, 'schemas'>): ReportedFinding[] {
  return schemas.flatMap((schema) => schema.findings.map((finding) => ({ schema, finding })));
}

export function isGating({ level, accepted }: Finding, failOn: FailOn): boolean {
  return !accepted && failOn !== 'never' && (level === 'breaking' || level === failOn);
}

export function findingsOf({ schemas }: Pick<Report, 'schemas'>): Finding[] {
  return schemas.flatMap(({ findings }) => findings);
}

/** Works out the summary and the verdict. */
export function conclude(parts: Omit<Report, 'version' | 'passed' | 'summary'>): Report {
  const { base, head, bump, failOn, targets, schemas, migrations = [], readers, hasSchemas, errors, notices } = parts;
  const summary = { breaking: 0, warning: 0, safe: 0, accepted: 0, errors: errors.length };
  const findings = findingsOf(parts);
  for (const { level, accepted } of findings) summary[accepted ? 'accepted' : level]++;
  const passed = errors.length === 0 && !findings.some((finding) => isGating(finding, failOn));
  return {
    version: 1,
    base,
    head,
    passed,
    bump,
    summary,
    failOn,
    targets,
    schemas,
    migrations,
    ...(readers && { readers }),
    ...(hasSchemas === false && { hasSchemas }),
    errors,
    notices,
  };
}

export function bumpFor(all: readonly Finding[], commentsDiffer: boolean): Bump {
  const findings = all.filter(({ rule }) => rule !== 'schema-unreadable');
  if (findings.some(({ level }) => level === 'breaking')) return 'major';
  if (
    findings.some(({ rule, level }) => rule !== 'fields-reordered' && (rule !== 'schema-renamed' || level !== 'safe'))
  )
    return 'minor';
  return findings.length > 0 || commentsDiffer ? 'patch' : 'none';
}

export function toReportError(error: unknown): ReportError {
  const place = error instanceof DriftError ? error : undefined;
  return {
    file: place?.file ?? null,
    line: place?.line ?? null,
    message: error instanceof Error ? error.message : String(error),
  };
}

/** The report of a check that could not start. */
export function failedReport(error: unknown): Report {
  const errors = [toReportError(error)];
  return conclude({
    base: '',
    head: '',
    bump: 'none',
    failOn: 'breaking',
    targets: [],
    schemas: [],
    errors,
    notices: [],
  });
}

// Renderers ask for each schema, of which there may be thousands.
const migrationsBySchema = new WeakMap<readonly Migration[], Map<string, Migration[]>>();

export function migrationsOf({ migrations }: Pick<Report, 'migrations'>, schema: SchemaReport): readonly Migration[] {
  if (!migrations?.length) return NONE;
  let index = migrationsBySchema.get(migrations);
  if (!index) {
    index = new Map();
    for (const migration of migrations)
      for (const address of migration.schemas ?? [addressOf(migration)]) append(index, address, migration);
    migrationsBySchema.set(migrations, index);
  }
  return index.get(addressOf(schema)) ?? NONE;
}

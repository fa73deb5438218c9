import type { Changelog } from './commands/changelog/changelog.js';
import { compareFiles, mapWholeSchema } from './commands/check/files.js';
import { bareOutcome, type Outcome } from './commands/check/outcome.js';
import { EXPORT_FORMATS, type ExportFormat, type ExportResult } from './commands/export.js';
import type { Listing } from './commands/list/listing.js';
import type { ReaderListing, ReaderQuestion } from './commands/readers.js';
import type { Replay } from './commands/replay/replay.js';
import type { TablesVerification } from './commands/verify/tables.js';
import { type Verification, verifyAgainst } from './commands/verify/verify.js';
import { memoryRevision } from './documents/revisions/revision.js';
import { checkLocally } from './host/local-check.js';
import {
  exportLocally,
  listLocally,
  makeChangelogs,
  readersLocally,
  replayLocally,
  verifyLocally,
} from './host/local-commands.js';
import { diffOnDisk, type FileRequest, mapOnDisk, verifyOnDisk } from './host/named-files.js';
import { today, Workspace } from './host/workspace.js';
import { parseTable } from './mapping/snapshots/parse-table.js';
import type { SparkType } from './mapping/spark/types.js';
import {
  DEFAULT_CONFIG,
  type Overrides,
  type PolicySource,
  parseOptions,
  withOverrides,
} from './project/config/config.js';
import { type NamedFile, openFile } from './project/pairing/named.js';
import { renderChangelogs } from './render/changelog.js';
import { REPORT_FORMATS, type ReportFormat, renderOutcome } from './render/render.js';
import { choose } from './support/suggest.js';
import type { Report } from './verdict/report.js';

export type { Changelog, ChangelogFinding, CommitReference } from './commands/changelog/changelog.js';
export type { ExportFormat, ExportResult } from './commands/export.js';
export type { BlindSpot, ListedSchema, Listing, PassedOver } from './commands/list/listing.js';
export type { ColumnReaders, ReaderListing } from './commands/readers.js';
export type { Replay, ReplayedCommit, Suggestion } from './commands/replay/replay.js';
export type { ColumnDifference } from './commands/verify/columns.js';
export type { Pin } from './commands/verify/pins.js';
export type { TablesVerification, VerifiedTable } from './commands/verify/tables.js';
export type { Verification } from './commands/verify/verify.js';
export type { TypeRule } from './mapping/options.js';
export { fromMonetdbType, toMonetdbType } from './mapping/spark/monetdb.js';
export { parseDdl } from './mapping/spark/parse-ddl.js';
export { printType, type TypeFormat } from './mapping/spark/print.js';
export type {
  ArrayType,
  AtomicType,
  DecimalType,
  IntervalType,
  MapType,
  SimpleType,
  SparkType,
  StructField,
  StructType,
} from './mapping/spark/types.js';
export type { FailOn, Waiver } from './project/config/keys.js';
export type { ReportFormat } from './render/render.js';
export { listRules, type RuleSummary } from './rules/entries/index.js';
export type {
  Acceptance,
  Advice,
  Cause,
  Finding,
  Reader,
  ReaderSearch,
  RuleId,
  StoppedWay,
  UnresolvedUse,
} from './rules/finding.js';
export { DriftError } from './support/errors.js';
export type { Migration } from './targets/migrations/plan.js';
export type { Level, MigrationCheck, TargetName } from './targets/target.js';
export type { Bump, Report, ReportError, SchemaReport, Summary } from './verdict/report.js';

/** The keys of the config file, with `failOn` for `fail-on`. They beat the file's own. */
export type Options = Overrides;

export interface FileOptions extends Options {
  /** What paths and globs are relative to. The default is the process's folder. */
  readonly cwd?: string;
  /** The config file. The default is the nearest `.spark-schema-drift.yml`. */
  readonly config?: string;
}

export interface CheckOptions extends FileOptions {
  readonly base?: string;
  /** The default is the work tree. */
  readonly head?: string;
  /** Checks the index in place of the work tree. */
  readonly staged?: boolean;
  readonly policyFrom?: PolicySource;
  /** Further checkouts to search for queries. */
  readonly readersIn?: readonly string[];
}

export interface ReplayOptions extends FileOptions {
  /** How many commits that changed a schema. The default is 50, or all since `since`. */
  readonly last?: number;
  /** A day as YYYY-MM-DD, or a ref. */
  readonly since?: string;
  readonly readersIn?: readonly string[];
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ReadersOptions extends FileOptions, ReaderQuestion {
  readonly readersIn?: readonly string[];
}

export interface ListOptions extends FileOptions {
  /** The default is the work tree. */
  readonly head?: string;
}

export interface ChangelogOptions extends FileOptions {
  readonly from?: string;
  readonly to?: string;
  readonly release?: string;
  readonly tagPrefix?: string;
  readonly readersIn?: readonly string[];
}

export interface ExportOptions extends FileOptions {
  readonly out: string;
  /** The default is `json`. */
  readonly format?: ExportFormat;
  /** Changes nothing, and only tells what would change. */
  readonly check?: boolean;
}

/** A parsed schema, or its JSON or YAML text. Only text keeps numbers past 2^53 and the place of keys like `"2"`. */
type SchemaInput = object | boolean | string;

export type { SchemaInput as Schema };

// The Markdown report shows type trees, which are not part of the plain report.
const outcomes = new WeakMap<Report, Outcome>();

/** The Spark type of a schema that refers to no other file. */
export function mapSchema(schema: SchemaInput, options: Options = {}): SparkType {
  return mapWholeSchema(openFile(inMemory('schema', schema), withOverrides(DEFAULT_CONFIG, parseOptions(options))))
    .type;
}

/** The Spark type of a schema file, with its `$ref`s followed on disk. */
export function mapFile(file: string, options: FileOptions = {}): SparkType {
  return mapOnDisk(file, fileRequest(options)).type;
}

/** Compares two schemas that refer to no other file. The report calls both `schema`. */
export function diffSchemas(before: SchemaInput, after: SchemaInput, options: Options = {}): Report {
  const config = withOverrides(DEFAULT_CONFIG, parseOptions(options));
  return reportOf(compareFiles(inMemory('before', before), inMemory('after', after), config, today()));
}

export function diffFiles(oldFile: string, newFile: string, options: FileOptions = {}): Report {
  return reportOf(diffOnDisk(oldFile, newFile, fileRequest(options)));
}

/** Compares the schemas that changed in a git repository, as the `check` command does. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  return reportOf(
    await checkLocally(
      new Workspace({ ...fileRequest(options), policyFrom: options.policyFrom, readersIn: options.readersIn }),
      options,
    ),
  );
}

/** Which past commits the work tree's config would have blocked, as the `replay` command finds them. */
export async function replay(options: ReplayOptions = {}): Promise<Replay> {
  return replayLocally(
    new Workspace({ ...fileRequest(options), readersIn: options.readersIn }),
    options,
    options.onProgress,
  );
}

/** Who reads a table, a column or each deprecated field, as the `readers` command lists them. */
export async function readers(options: ReadersOptions): Promise<ReaderListing> {
  return readersLocally(new Workspace({ ...fileRequest(options), readersIn: options.readersIn }), options);
}

/** Holds every table against its snapshot, as `verify` does without arguments. */
export async function verifyTables(options: FileOptions = {}): Promise<TablesVerification> {
  return verifyLocally(new Workspace(fileRequest(options)));
}

/** Every schema in a git repository, and what a check cannot see, as the `list` command prints them. */
export async function list(options: ListOptions = {}): Promise<Listing> {
  return listLocally(new Workspace(fileRequest(options)), options.head);
}

/** Holds the mapping of a schema file against a file with a table's schema, as the `verify` command does. */
export function verify(schemaFile: string, tableFile: string, options: FileOptions = {}): Verification {
  return verifyOnDisk(schemaFile, tableFile, fileRequest(options));
}

/** The same for a schema that refers to no other file, and the text of a table's schema. */
export function verifySchema(schema: SchemaInput, table: string, options: Options = {}): Verification {
  const located = openFile(inMemory('schema', schema), withOverrides(DEFAULT_CONFIG, parseOptions(options)));
  return verifyAgainst(located, parseTable(table, 'table'));
}

/** Writes the Spark schema of every schema in a git repository, as the `export` command does. */
export async function exportSchemas(options: ExportOptions): Promise<ExportResult> {
  const request = fileRequest(options);
  const format = choose('format', options.format ?? 'json', EXPORT_FORMATS);
  return exportLocally(new Workspace(request), {
    cwd: request.cwd,
    out: options.out,
    format,
    check: options.check ?? false,
  });
}

/** What changed in one release, as the `changelog` command finds it. */
export async function changelog(options: ChangelogOptions = {}): Promise<Changelog> {
  const { from, to, release, tagPrefix } = options;
  const [only] = await makeChangelogs(new Workspace({ ...fileRequest(options), readersIn: options.readersIn }), {
    from,
    to,
    release,
    tagPrefix,
  });
  return only as Changelog;
}

export function renderReport(report: Report, format: ReportFormat): string {
  return renderOutcome(outcomes.get(report) ?? bareOutcome(report), choose('format', format, REPORT_FORMATS));
}

/** The release's section as Markdown. */
export function renderChangelog(release: Changelog): string {
  return renderChangelogs([release]);
}

function inMemory(id: string, schema: SchemaInput): NamedFile {
  return {
    path: 'schema',
    revision: memoryRevision(id, { schema: typeof schema === 'string' ? schema : JSON.stringify(schema, null, 2) }),
  };
}

function fileRequest(options: FileOptions): FileRequest {
  return { cwd: options.cwd ?? process.cwd(), config: options.config, overrides: parseOptions(options) };
}

function reportOf(outcome: Outcome): Report {
  outcomes.set(outcome.report, outcome);
  return outcome.report;
}

import type { Change } from '../changes/change.js';
import { SPARK_PROBES } from '../changes/hazards.js';
import { isSamePlace, movedWith } from '../changes/places.js';
import { Unchanged } from '../changes/unchanged.js';
import { getOrCreate, present, uniqueBy } from '../collections.js';
import type { Config } from '../config/config.js';
import { newConflict } from '../documents/conflicts.js';
import { CONFIG_NAMES } from '../documents/file-names.js';
import { attempt, DriftError, formatPlace } from '../errors.js';
import type { Finding } from '../findings/finding.js';
import { Grader, type Source } from '../findings/grade.js';
import { refusalProbe, tablesAmong } from '../findings/targets/index.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { Migration } from '../migrations/migration.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pair.js';
import {
  addressOf,
  bumpFor,
  conclude,
  findingsOf,
  identityOf,
  placeOf,
  type Report,
  type SchemaReport,
  toReportError,
} from '../report/report.js';
import { folderOf } from '../revisions/paths.js';
import type { Side } from '../sides/side.js';
import { changesOf, type Surroundings } from './pair-changes.js';
import { Tables } from './tables.js';
import { Waivers } from './waivers.js';

/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
  readonly report: Report;
  readonly changesPolicy?: boolean;
  /** The config file that waivers belong in. */
  readonly configFile: string;
  mapped(address: string, side: 'before' | 'after'): MappedSchema | undefined;
}

/** For a report that did not come straight from a comparison. */
export function bareOutcome(report: Report): Outcome {
  return { report, configFile: CONFIG_NAMES[0], mapped: () => undefined };
}

interface Setting {
  readonly base: Side;
  readonly head: Side;
  /** The config whose policy decides. */
  readonly config: Config;
  readonly configFile: string;
  readonly today: string | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares the pairs one by one, and gathers the report. One that cannot be checked is an error, and stops no other. */
export function comparePairs({ pairs, errors: unreached, notices: given }: Pairs, setting: Setting): Outcome {
  const { base, head, config, configFile } = setting;
  const { targets, rules, accept, failOn } = config.policy;
  const tables = tablesAmong(targets);
  const { mapping } = head.config.options;
  const grader = new Grader({
    targets,
    tables,
    levels: rules,
    canPin: mapping === 'standard',
    hasFixedTypes: mapping === 'snowplow',
  });
  const waivers = new Waivers(accept, base.config.policy.accept, folderOf(configFile), setting.today);
  const unchanged = new Map<Side, Unchanged>();
  const surroundings: Surroundings = {
    base,
    head,
    probes: tables.length > 0 ? [...SPARK_PROBES, refusalProbe(tables)] : SPARK_PROBES,
    moves: new Map(
      pairs.flatMap(({ status, previous, file }) => (status === 'renamed' ? [[previous ?? '', file]] : [])),
    ),
    unchangedBetween(side, before, after) {
      const resolvers = [side.mapper.resolver, head.mapper.resolver] as const;
      return isSamePlace(before, after)
        ? getOrCreate(unchanged, side, () => new Unchanged(resolvers, isSamePlace))
        : new Unchanged(resolvers, movedWith(before, after));
    },
  };
  const [schemas, errors, notices]: [SchemaReport[], DriftError[], Set<string>] = [[], [...unreached], new Set(given)];
  const userTables = new Tables(head.config.policy.tables, folderOf(configFile), targets);
  const migrations: Migration[] = [];
  let commentsDiffer = false;

  const compare = (pair: Pair): void => {
    const place = placeOf(pair);
    const found = changesOf(pair, surroundings);
    const planned = found.compared && found.changes.length > 0 ? userTables.migrationsOf(place, ...found.compared) : [];
    const ofTable: Pick<Source, 'tableOn' | 'copyFor'> = {
      tableOn: (target) => userTables.nameOf(place, target),
      copyFor: (target) =>
        planned.find((plan) => plan.target === target && plan.method === 'copy')?.statements.join(';\n'),
    };
    const findings = found.changes.map(({ change, source }) => {
      const finding = grader.grade(change, { identity: identityOf(place), ...source, ...ofTable });
      return finding && withAcceptance(finding, change, pair, waivers);
    });
    schemas.push(
      Object.assign(placeOf(pair), { previous: pair.previous, status: pair.status, findings: present(findings) }),
    );
    if (findings.some(Boolean)) migrations.push(...planned);
    for (const notice of found.notices) notices.add(notice);
    commentsDiffer ||= found.commentsDiffer;
  };
  const release = ({ before, after }: Pair): void => {
    for (const { side, file, part } of present([before, after])) {
      if (part) continue;
      side.store.close(file);
      unchanged.get(side)?.forget(file);
    }
  };
  for (const [index, pair] of pairs.entries()) {
    setting.onProgress?.(index, pairs.length);
    // A document that pairing opened has aged, and would make the collector keep each node that is added to it.
    release(pair);
    const failure = attempt(() => compare(pair));
    if (failure instanceof DriftError) errors.push(failure);
    release(pair);
  }
  setting.onProgress?.(pairs.length, pairs.length);
  errors.push(...conflictsInReferredFiles(pairs, setting));

  const report = conclude({
    base: base.revision.id,
    head: head.revision.id,
    bump: bumpFor(findingsOf({ schemas }), commentsDiffer),
    failOn,
    targets,
    schemas: schemas.sort(byFile),
    migrations: migrations.sort(byFile),
    // One broken shared file fails every schema that reaches it.
    errors: uniqueBy(errors, (error) => `${formatPlace(error)} ${error.message}`).map(toReportError),
    notices: [...notices, ...waivers.expiryNotices()],
  });
  // Mapping the few that are shown again is cheaper than keeping every schema's types.
  const mapped: Outcome['mapped'] = (address, which) => {
    const located = pairs.find((pair) => addressOf(placeOf(pair)) === address)?.[which];
    const schema = located && attempt(() => located.side.map(located));
    return schema instanceof DriftError ? undefined : schema;
  };
  return { report, configFile, mapped };
}

function byFile(first: { file: string }, second: { file: string }): number {
  return first.file < second.file ? -1 : first.file > second.file ? 1 : 0;
}

function withAcceptance(finding: Finding, change: Change, pair: Pair, waivers: Waivers): Finding {
  const { file, previous, isNewMajor } = pair;
  const reason = previous === file ? 'a new major version' : `a new major version after ${previous}`;
  const byVersion = isNewMajor && finding.level === 'breaking' ? ({ by: 'major-version', reason } as const) : null;
  const accepted = waivers.acceptanceOf(pair, finding, change) ?? byVersion;
  return accepted ? { ...finding, accepted } : finding;
}

/** A file that schemas refer to need not be one itself, but a key that newly has two values there makes them ambiguous. */
function conflictsInReferredFiles(pairs: readonly Pair[], { base, head }: Setting): DriftError[] {
  const compared = new Set(pairs.map(({ after }) => after?.file));
  return [...head.mapper.resolver.referencedFiles].flatMap((file) => {
    const document = compared.has(file) ? undefined : head.store.tryOpen(file);
    return (document?.parsed.repeatedKeys.length && newConflict(document, base.store.tryOpen(file))) || [];
  });
}

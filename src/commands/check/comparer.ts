import { SPARK_HAZARD_CHECKS } from '../../diff/hazards.js';
import { newConflict } from '../../documents/conflicts.js';
import { byFile, folderOf } from '../../documents/revisions/paths.js';
import type { Config } from '../../project/config/config.js';
import type { Pairs } from '../../project/pairing/find-pairs.js';
import type { Pair } from '../../project/pairing/pair.js';
import { placeOfPair } from '../../project/pairing/pair.js';
import type { Side } from '../../project/sides/side.js';
import { Fragments } from '../../project/tables/fragments.js';
import type { Snapshots } from '../../project/tables/snapshots.js';
import type { BothTableNames } from '../../project/tables/table-names.js';
import { Tables } from '../../project/tables/tables.js';
import { PIN_CAVEAT } from '../../rules/entries/rule.js';
import type { Finding } from '../../rules/finding.js';
import { Grader, withCopyStatements } from '../../rules/grade.js';
import { present } from '../../support/collections.js';
import { daysAfter } from '../../support/days.js';
import { attempt, DriftError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, plural } from '../../support/wording.js';
import { refusalCheck, tableTargetsAmong } from '../../targets/index.js';
import type { Migration } from '../../targets/migrations/migration.js';
import type { TargetName } from '../../targets/target.js';
import { identityOf } from '../../verdict/report.js';
import { softenFragmentBreaks } from './fragment-breaks.js';
import type { Judged } from './judged.js';
import { judgedOf } from './judged.js';
import { type DiffContext, diffPair } from './pair-changes.js';
import type { Changed } from './table-migrations.js';
import { planMigrations } from './table-migrations.js';
import { UnchangedCache } from './unchanged-cache.js';
import { Waivers } from './waivers.js';

export interface Setting {
  readonly base: Side;
  readonly head: Side;
  readonly names: BothTableNames;
  readonly snapshots: Snapshots;
  /** The config whose policy decides. */
  readonly config: Config;
  readonly configFile: string;
  readonly today: string | undefined;
  /** The day by which sunsets are judged. */
  readonly changeDay: string | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** The findings of each pair. Later stages add to them, and may accept them. */
export interface Judgement {
  readonly judged: ReadonlyMap<Pair, readonly Judged[]>;
  readonly tables: Tables;
  readonly setting: Setting;
  readonly migrations: readonly Migration[];
  readonly errors: readonly DriftError[];
  readonly notices: string[];
  readonly commentsDiffer: boolean;
}

/** Compares the pairs one by one. One that cannot be checked is an error, and stops no other. */
export function comparePairs(found: Pairs, setting: Setting): Judgement {
  const { base, head, config, configFile } = setting;
  const tables = new Tables(found, setting.names, setting.snapshots);
  const fragments = new Fragments(found, tables);
  const pairs = found.pairs.toSorted(byFile);
  const { targets, rules, accept, typesFrom, sunsetDays } = config.policy;
  const calendar = setting.changeDay === undefined ? undefined : { today: setting.changeDay, sunsetDays };
  const formats = tableTargetsAmong(targets);
  const { mapping } = head.config.options;
  const grader = new Grader({
    targets,
    tables: formats,
    levels: rules,
    calendar,
    typesFrom,
    pinCaveat: mapping !== 'standard' || typesFrom === 'pipeline' ? undefined : typesFrom ? '' : PIN_CAVEAT,
    takesOptions: mapping === 'standard' && typesFrom !== 'export',
    hasFixedTypes: mapping === 'snowplow',
  });
  const waivers = new Waivers(accept, base.config.policy.accept, folderOf(configFile), setting.today);
  const context: DiffContext = {
    base,
    head,
    tables,
    fragments,
    hazardChecks: formats.length > 0 ? [...SPARK_HAZARD_CHECKS, refusalCheck(formats)] : SPARK_HAZARD_CHECKS,
    moves: new Map(
      pairs.flatMap(({ status, previous, file }) => (status === 'renamed' ? [[previous ?? '', file]] : [])),
    ),
    unchanged: new UnchangedCache(head),
    earliestSunset: calendar && daysAfter(calendar.today, sunsetDays),
  };

  const [judged, errors, notices] = [new Map<Pair, Judged[]>(), [...found.errors], new Set(found.notices)];
  const changed: Changed[] = [];
  let commentsDiffer = false;
  const compare = (pair: Pair): void => {
    const [place, table] = [placeOfPair(pair), tables.nameOf(pair)];
    const compared = diffPair(pair, context);
    const all = compared.changes.flatMap(({ change, source }): Judged | [] => {
      const finding = grader.grade(change, { identity: identityOf(place), table, ...source });
      if (!finding) return [];
      return judgedOf(finding, change, { isNamed: tables.isNamed(pair), mayBeWaived: !waivers.isEmpty });
    });
    judged.set(pair, all);
    const hasTable =
      pair.after &&
      (tables.snapshotOf(pair) || (formats.length > 0 && (pair.before || tables.sharedBy(pair).length > 0)));
    const operations = hasTable && all.length > 0 ? attempt(() => compared.operations?.()) : undefined;
    if (operations) changed.push({ pair, operations: operations instanceof DriftError ? 'too large' : operations });
    for (const notice of [...compared.notices, ...tableMoveNotice(pair, tables)]) notices.add(notice);
    commentsDiffer ||= compared.commentsDiffer;
  };
  const release = ({ before, after }: Pair): void => {
    for (const schema of present([before, after])) if (schema.isWhole) context.unchanged.release(schema);
  };
  for (const [index, pair] of pairs.entries()) {
    if (base.mapper.work.steps + head.mapper.work.steps > LIMITS.workPerRun + index * LIMITS.workPerRunAndSchema) {
      errors.push(runRefusal(pair, pairs.length - index));
      break;
    }
    setting.onProgress?.(index, pairs.length);
    // A document that pairing opened has aged, and would make the collector keep each node that is added to it.
    release(pair);
    const failure = attempt(() => compare(pair));
    if (failure instanceof DriftError) errors.push(failure);
    release(pair);
  }
  setting.onProgress?.(pairs.length, pairs.length);
  errors.push(...conflictsInReferredFiles(pairs, setting));

  softenFragmentBreaks(judged, fragments);
  const planned = planMigrations(changed, tables, fragments, targets);
  for (const [pair, all] of judged) {
    const copyFor = (target: TargetName | undefined): string | undefined =>
      planned.byPair
        .get(pair)
        ?.find((plan) => plan.target === target && plan.method === 'copy')
        ?.statements.join(';\n');
    for (const each of all) each.finding = withCopyStatements(withAcceptance(each, pair, waivers), copyFor);
  }
  const allNotices = [...notices, ...planned.notices, ...waivers.expiryNotices()];
  return { judged, tables, setting, migrations: planned.migrations, errors, notices: allNotices, commentsDiffer };
}

function runRefusal(next: Pair, count: number): DriftError {
  const message = `this change takes more work than the limit for one run, so ${plural(count, 'schema')} from here on went unchecked. Split the change, or name the schemas that have tables in \`schemas\``;
  return new DriftError(message, { file: next.file, line: 1 });
}

function tableMoveNotice(pair: Pair, tables: Tables): string[] {
  const [from, to] = pair.status === 'renamed' ? [tables.formerNameOf(pair), tables.nameOf(pair)] : [];
  return from && to && from !== to
    ? [`By \`tables\`, this change moves a schema from ${code(from)} to ${code(to)}.`]
    : [];
}

function withAcceptance({ finding, former }: Judged, pair: Pair, waivers: Waivers): Finding {
  const { file, previous, isNewMajor } = pair;
  const reason = previous === file ? 'a new major version' : `a new major version after ${previous}`;
  const byVersion = isNewMajor && finding.level === 'breaking' ? ({ by: 'major-version', reason } as const) : null;
  const accepted = waivers.acceptanceOf(pair, finding, former) ?? byVersion;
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

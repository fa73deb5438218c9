import { SPARK_HAZARD_CHECKS } from '../../diff/hazards.js';
import { newConflict } from '../../documents/node.js';
import { byFile } from '../../documents/revisions/paths.js';
import { placeOf } from '../../project/inventory/schema.js';
import type { Pairs } from '../../project/pairing/find-pairs.js';
import { findPairs } from '../../project/pairing/find-pairs.js';
import type { Pair } from '../../project/pairing/pairer.js';
import { placeOfPair } from '../../project/pairing/pairer.js';
import type { BothSides, Sides } from '../../project/sides/sides.js';
import { Fragments } from '../../project/tables/fragments.js';
import { findHandovers, findJoinedFiles, withHandovers, withTableMoves } from '../../project/tables/moves.js';
import { Snapshots } from '../../project/tables/snapshots.js';
import { readTableNames } from '../../project/tables/table-names.js';
import { Tables } from '../../project/tables/tables.js';
import { PIN_CAVEAT } from '../../rules/entries/rule.js';
import { Grader, withCopyStatements } from '../../rules/grade.js';
import { NONE, unique } from '../../support/collections.js';
import { daysAfter } from '../../support/days.js';
import { attempt, DriftError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, plural } from '../../support/wording.js';
import { refusalCheck, tableTargetsAmong } from '../../targets/index.js';
import type { Migration } from '../../targets/migrations/plan.js';
import type { DraftFinding } from '../../verdict/draft.js';
import { draftFinding } from '../../verdict/draft.js';
import { identityOf } from '../../verdict/report.js';
import type { SidePast } from '../snapshot-age.js';
import { catchUp } from '../snapshot-age.js';
import type { DiffContext } from './pair-changes.js';
import { diffPair } from './pair-changes.js';
import type { Changed } from './table-migrations.js';
import { planMigrations } from './table-migrations.js';
import { UnchangedCache } from './unchanged-cache.js';

/** What differs between two revisions, before any verdict. */
export interface Comparison {
  readonly sides: BothSides;
  readonly found: Pairs;
  readonly tables: Tables;
  readonly fragments: Fragments;
  /** The pairs that could be compared, by file. */
  readonly pairs: readonly Pair[];
  readonly drafts: readonly DraftFinding[];
  readonly migrations: readonly Migration[];
  readonly errors: readonly DriftError[];
  readonly notices: readonly string[];
  /** A `description` changed, which calls for a patch version. */
  readonly commentsDiffer: boolean;
}

export interface CompareOptions {
  /** The day from which a new sunset must give notice, as YYYY-MM-DD. */
  readonly day?: string | undefined;
  /** New path → old path, for the files that git knows to have been renamed. */
  readonly renames?: ReadonlyMap<string, string> | undefined;
  /** The base's past. Without it, no snapshot is known to be behind. */
  readonly past?: SidePast | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Finds the schemas that differ between two revisions, in themselves or through a `$ref`, and gives their findings. */
export async function compareRevisions(sides: Sides, options: CompareOptions = {}): Promise<Comparison> {
  const { base, head } = sides;
  const names = readTableNames(sides);
  const { renames } = options;
  const handovers = findHandovers(sides);
  const paired = await findPairs(sides, {
    alsoCompare: [...findJoinedFiles(sides, names), ...handovers.flatMap(({ from, to }) => [from, to])],
    hasOwnTable: (schema) => names.base.singlesOut(schema) || names.head.singlesOut(schema),
    tableOf: (schema) => (schema.side === base ? names.base : names.head).homeOf(placeOf(schema))?.toLowerCase(),
    originOf: ({ side, path, name }) =>
      renames && `${side === base ? path : renames.get(path)}\0${side === base || renames.has(path) ? name : '\0'}`,
  });
  const found = withHandovers(withTableMoves(paired, names), handovers);
  const snapshots = [
    new Snapshots(sides.policyFrom === 'base' ? [head, base] : [base, head]),
    new Snapshots([base]),
  ] as const;
  for (const each of found.pairs.length > 0 ? snapshots : NONE) await each.load();
  const olds = found.pairs.flatMap(({ before }) => (before?.side === base ? before : []));
  const behind = await catchUp(snapshots[0], olds, names.base, options.past);
  return comparePairs(
    sides,
    { ...found, notices: [...found.notices, ...behind] },
    new Tables(found, names, ...snapshots),
    options,
  );
}

/** Compares the pairs one by one. One that cannot be checked is an error, and stops no other. */
export function comparePairs(
  sides: BothSides,
  found: Pairs,
  tables: Tables,
  { day, onProgress }: CompareOptions,
): Comparison {
  const {
    base,
    head,
    config: { policy },
  } = sides;
  const fragments = new Fragments(found, tables);
  const grader = graderFor(sides, day);
  const formats = tableTargetsAmong(policy.targets);
  const context: DiffContext = {
    base,
    head,
    tables,
    fragments,
    hazardChecks: formats.length > 0 ? [...SPARK_HAZARD_CHECKS, refusalCheck(formats)] : SPARK_HAZARD_CHECKS,
    moves: new Map(
      found.pairs.flatMap(({ status, previous, file }) => (status === 'renamed' ? [[previous ?? '', file]] : [])),
    ),
    unchanged: new UnchangedCache(head),
    levels: policy.rules,
    earliestSunset: day && daysAfter(day, policy.sunsetDays),
  };
  const comparePair = (pair: Pair): PairResult => {
    const { changes, notices, commentsDiffer, operations } = diffPair(pair, context);
    const [identity, table] = [identityOf(placeOfPair(pair)), tables.nameOf(pair)];
    const isInColumn = tables.placementsOf(pair).length > 0;
    const drafts = changes.flatMap(({ change, source }) => {
      const finding = grader.grade(change, { identity, table, isInColumn, ...source });
      return finding
        ? draftFinding(pair, finding, { change, isClash: source.sibling !== undefined }, tables, policy)
        : [];
    });
    const hasTable =
      pair.after &&
      (tables.snapshots.of(table) || (formats.length > 0 && (pair.before || tables.sharedBy(pair).length > 0)));
    const listed =
      hasTable && drafts.some(({ needsReader }) => !needsReader) ? attempt(() => operations?.()) : undefined;
    return {
      pair,
      drafts,
      notices: [...notices, ...tableMoveNotice(pair, tables)],
      commentsDiffer,
      operations: listed instanceof DriftError ? 'too large' : listed,
    };
  };
  const [results, errors]: [PairResult[], DriftError[]] = [[], [...found.errors]];
  const pairs = found.pairs.toSorted(byFile);
  for (const [index, pair] of pairs.entries()) {
    if (base.mapper.work.steps + head.mapper.work.steps > LIMITS.workPerRun + index * LIMITS.workPerRunAndSchema) {
      errors.push(runRefusal(pair, pairs.length - index));
      break;
    }
    onProgress?.(index, pairs.length);
    // V8 seldom collects what a long-lived object points to, so a file that pairing has opened is opened afresh.
    context.unchanged.release(pair);
    const result = attempt(() => comparePair(pair));
    if (result instanceof DriftError) errors.push(result);
    else results.push(result);
    context.unchanged.release(pair);
  }
  onProgress?.(pairs.length, pairs.length);
  const planned = planMigrations(
    results.flatMap(({ pair, operations }) => (operations ? { pair, operations } : [])),
    tables,
    fragments,
    policy.targets,
  );
  return {
    sides,
    found,
    tables,
    fragments,
    pairs: results.map(({ pair }) => pair),
    drafts: results.flatMap(({ pair, drafts }) =>
      drafts.map((draft) => withCopyAdvice(draft, planned.byPair.get(pair))),
    ),
    migrations: planned.migrations,
    errors: [...errors, ...findConflictsInReferredFiles(pairs, sides)],
    notices: [...unique(results.flatMap(({ notices }) => notices)), ...planned.notices],
    commentsDiffer: results.some(({ commentsDiffer }) => commentsDiffer),
  };
}

interface PairResult extends Pick<Comparison, 'drafts' | 'notices' | 'commentsDiffer'> {
  readonly pair: Pair;
  readonly operations: Changed['operations'] | undefined;
}

function graderFor({ head, config }: BothSides, day: string | undefined): Grader {
  const { targets, rules, typesFrom, sunsetDays } = config.policy;
  const { mapping } = head.config.options;
  return new Grader({
    targets,
    tables: tableTargetsAmong(targets),
    levels: rules,
    calendar: day === undefined ? undefined : { today: day, sunsetDays },
    typesFrom,
    pinCaveat: mapping !== 'standard' || typesFrom === 'pipeline' ? undefined : typesFrom ? '' : PIN_CAVEAT,
    takesOptions: mapping === 'standard' && typesFrom !== 'export',
    hasFixedTypes: mapping === 'snowplow',
  });
}

function withCopyAdvice(draft: DraftFinding, migrations: readonly Migration[] = NONE): DraftFinding {
  const finding = withCopyStatements(draft.finding, (target) =>
    migrations.find((plan) => plan.target === target && plan.method === 'copy')?.statements.join(';\n'),
  );
  return finding === draft.finding ? draft : { ...draft, finding };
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

/** A file that schemas refer to need not be one itself, but a key that newly has two values there makes them ambiguous. */
function findConflictsInReferredFiles(pairs: readonly Pair[], { base, head }: BothSides): DriftError[] {
  const compared = new Set(pairs.map(({ after }) => after?.file));
  return [...head.mapper.resolver.referencedFiles].flatMap((file) => {
    const document = compared.has(file) ? undefined : head.store.tryOpen(file);
    return (document?.parsed.repeatedKeys.length && newConflict(document, base.store.tryOpen(file))) || [];
  });
}

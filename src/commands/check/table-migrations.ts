import type { ColumnOperations } from '../../diff/operations.js';
import { compareWithStored } from '../../mapping/compare-types.js';
import { tryExpand } from '../../mapping/expand.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import type { SparkType, StructType } from '../../mapping/spark/types.js';
import type { Schema } from '../../project/inventory/schema.js';
import { addressOf, idOf, mapProjectSchema } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pairer.js';
import { placeOfPair } from '../../project/pairing/pairer.js';
import { areVersions, sortedByVersion } from '../../project/pairing/version-names.js';
import type { Fragments } from '../../project/tables/fragments.js';
import type { Placement } from '../../project/tables/placement.js';
import { pathTo, tableAround } from '../../project/tables/placement.js';
import type { SavedSnapshot } from '../../project/tables/snapshots.js';
import type { TableSchema } from '../../project/tables/table.js';
import type { Tables } from '../../project/tables/tables.js';
import { groupBy, NONE, present, unique, uniqueBy } from '../../support/collections.js';
import { DriftError, orUndefined, withinStack } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, formatCount, listOf, plural, shorten } from '../../support/wording.js';
import { sqlNameOf, storedTypeIn, tableTargetsAmong } from '../../targets/index.js';
import type { Migration, MigrationPlan, TableToMigrate } from '../../targets/migrations/plan.js';
import { listed, manual, planMigration, printScript } from '../../targets/migrations/plan.js';
import { pathName } from '../../targets/sql/expressions.js';
import type { Target, TargetName } from '../../targets/target.js';

/** What one changed schema does to its columns. */
export interface Changed {
  readonly pair: Pair;
  readonly operations: ColumnOperations | 'too large';
}

export interface Planned {
  readonly migrations: Migration[];
  readonly byPair: Map<Pair, readonly Migration[]>;
  readonly notices: string[];
}

/** One script for each table and target. A fragment has no table, and a new table needs no script. */
export function planMigrations(
  changed: readonly Changed[],
  tables: Tables,
  fragments: Fragments,
  targets: readonly TargetName[],
): Planned {
  const planned: Planned = { migrations: [], byPair: new Map(), notices: [] };
  const withTable = changed.filter(
    ({ pair }) =>
      fragments.usersOf(pair).length === 0 &&
      !(tables.changesTable(pair) && !tables.snapshotOf(pair)) &&
      !isLeftToTheLoader(pair, tables),
  );
  for (const group of groupBy(withTable, ({ pair }) => tables.keyOf(pair)).values()) {
    const order = sortedByVersion(group.map(({ pair }) => pair.file));
    const byFile = groupBy(group, ({ pair }) => pair.file);
    const inOrder = unique(order).flatMap((file) => byFile.get(file) ?? []);
    const pairs = inOrder.map(({ pair }) => pair);
    const table = tableToMigrate(inOrder, tables);
    const first = pairs.find(({ before }) => before) ?? (pairs[0] as Pair);
    const snapshot = tables.snapshots.of(tables.nameOf(first));
    const doubt = typeof table === 'object' ? doubtAbout(table, snapshot, targets) : [];
    const columns = snapshot ? NONE : tables.placementsOf(first).map(({ column }) => pathName(column));
    planned.notices.push(...doubt);
    const schemas = pairs.map((pair) => addressOf(placeOfPair(pair)));
    const migrations = tableTargetsAmong(targets).flatMap((target): Migration | [] => {
      const found =
        table === 'too large'
          ? manual(`the schema has more than ${formatCount(LIMITS.migratedColumns)} columns`)
          : table && plannedWithinStack(table, target);
      if (!found) return [];
      const told =
        columns.length > 1 ? manual(`only a snapshot can tell whether the table has ${listOf(columns, 'or')}`) : found;
      const [plan, name] = [{ ...told, notes: [...told.notes, ...doubt] }, sqlNameOf(tables.nameOf(first), target)];
      return {
        ...placeOfPair(first),
        schemas,
        target: target.name,
        table: name,
        ...plan,
        sql: printScript(plan, schemas, target.name, name),
      };
    });
    planned.migrations.push(...migrations);
    for (const pair of pairs) planned.byPair.set(pair, migrations);
  }
  return planned;
}

function plannedWithinStack(table: TableToMigrate, target: Target): MigrationPlan | undefined {
  const plan = withinStack(() => planMigration(table, target));
  return plan instanceof DriftError ? manual(plan.message) : plan;
}

/** Undefined for a table that did not exist at the base. */
function tableToMigrate(group: readonly Changed[], tables: Tables): TableToMigrate | 'too large' | undefined {
  const { pair } = group[0] as Changed;
  const snapshot = tables.snapshots.of(tables.nameOf(pair));
  const ids = new Set(group.map((each) => idOf(each.pair.after as Schema)));
  const members = uniqueBy(group, (each) => tables.homeOf(each.pair)).flatMap((each) =>
    tables
      .sharedBy(each.pair)
      .flatMap((table) => table.members)
      .filter(({ id }) => !ids.has(id))
      .map((member) => ({ ...member, placements: tables.placementsOf(each.pair) })),
  );
  const typesOf = (some: typeof members): StructType[] =>
    some.flatMap(({ schema, placements }) =>
      present([spelt(schema)]).flatMap((type) =>
        placements.length > 0 ? placements.map((placement) => tableAround(type, placement)) : type,
      ),
    );
  const others = typesOf(members.filter(({ isOld }) => isOld).reverse());
  const goesOnWriting = ({ isCurrent, schema }: TableSchema): boolean =>
    isCurrent &&
    schema.side === pair.after?.side &&
    schema.version === undefined &&
    !areVersions(schema.path, pair.file);
  // A new version of a schema that is itself new starts from no table.
  const existed = ({ pair: { before } }: Changed): boolean => before !== undefined && tables.wasAtBase(before.file);
  if (!snapshot && others.length === 0 && !group.some(existed)) return undefined;
  const changes = group.map((each) => {
    const { operations } = each;
    return operations === 'too large'
      ? NONE
      : placed(existed(each) ? operations : { ...operations, before: undefined }, tables.placementsOf(each.pair));
  });
  if (changes.includes(NONE)) return 'too large';
  const latest = changes.filter(
    (_change, index) => !areVersions(group[index]?.pair.file ?? '', group[index + 1]?.pair.file ?? ''),
  );
  return {
    name: tables.nameOf(pair),
    isTaken: (name) => tables.isTaken(name),
    changes: changes.flat(),
    others,
    hasUnknownOthers: members.some(({ schema }) => orUndefined(() => mapProjectSchema(schema).gaps().length) !== 0),
    writers: [...typesOf(members.filter(goesOnWriting)), ...latest.flat().map(({ after }) => after)],
    snapshot,
  };
}

/** JSON text has no columns to alter, and Snowplow's loader itself adds the column of a schema that it has not met. */
function isLeftToTheLoader(pair: Pair, tables: Tables): boolean {
  const placements = tables.placementsOf(pair);
  return (
    placements[0]?.as === 'json' ||
    (placements.length > 1 && tables.snapshots.has(tables.nameOf(pair) ?? '') && !tables.snapshotOf(pair))
  );
}

/** The operations on an event's fields, as those on the table that keeps it in a column. */
function placed(change: ColumnOperations, placements: readonly Placement[]): ColumnOperations[] {
  if (placements.length === 0) return [change];
  return placements.map((placement) => ({
    before: change.before ? tableAround(change.before, placement) : { kind: 'struct', fields: NONE },
    after: tableAround(change.after, placement),
    operations: change.operations.map((operation) => ({
      ...operation,
      path: [...pathTo(placement), ...operation.path],
    })),
  }));
}

function spelt(schema: Schema): StructType | undefined {
  const type = orUndefined(() => tryExpand(mapProjectSchema(schema).root.type, [], LIMITS.migratedColumns));
  return type?.kind === 'struct' ? type : undefined;
}

function doubtAbout(
  { changes }: TableToMigrate,
  snapshot: SavedSnapshot | undefined,
  targets: readonly TargetName[],
): string[] {
  const before = changes.find((change) => change.before)?.before;
  if (!snapshot || !before) return [];
  const differences = compareWithStored(before, snapshot.type, storedTypeIn(snapshot, targets));
  const spell = (type: SparkType): string => code(shorten(simpleString(type), 60));
  const lacking = differences.flatMap(({ path, table }) => (table ? [] : [path]));
  const retyped = differences.flatMap(({ path, ours, table }) =>
    table ? `has ${pathName(path)} as ${spell(table)} and not ${spell(ours)}` : [],
  );
  const more = retyped.length > 3 ? [`differs in ${plural(retyped.length - 3, 'more type')}`] : [];
  const doubt = listOf([...(lacking.length > 0 ? [`lacks ${listed(lacking)}`] : []), ...retyped.slice(0, 3), ...more]);
  return doubt
    ? [
        `The snapshot ${code(snapshot.file)} disagrees with the old schema: it ${doubt}. The migration is written for the table as the snapshot shows it.`,
      ]
    : [];
}

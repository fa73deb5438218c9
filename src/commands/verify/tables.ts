import { folderOf, relativePath } from '../../documents/revisions/paths.js';
import type { MappingOptions } from '../../mapping/options.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import { joinTableName } from '../../mapping/spark/table-name.js';
import type { TableWithColumn, TypeSource } from '../../project/config/keys.js';
import { addressOf, placeOf } from '../../project/inventory/schema.js';
import { sortedByVersion } from '../../project/pairing/version-names.js';
import { eventIn } from '../../project/tables/placement.js';
import { Snapshots } from '../../project/tables/snapshots.js';
import { groupBy, NONE, present, unique, uniqueBy } from '../../support/collections.js';
import { attempt, DriftError, describeError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import type { ReportError } from '../../verdict/report.js';
import { toReportError } from '../../verdict/report.js';
import type { Survey } from '../list/survey.js';
import type { SidePast } from '../snapshot-age.js';
import { catchUp } from '../snapshot-age.js';
import type { ColumnDifference } from './columns.js';
import { isFailure } from './columns.js';
import type { Pin } from './pins.js';
import { familyOf, proposePlacement, proposeTables } from './proposals.js';
import { columnFaults, compareWithTable, differencesOf, fitAll } from './verify.js';

export interface VerifiedTable {
  readonly table: string;
  /** The address of its schema. A table with several schemas is listed for each, but not for their earlier versions. */
  readonly schema: string;
  readonly passed: boolean;
  /** With the present config. */
  readonly differences: readonly ColumnDifference[];
  /** What would still fail with the suggested one. */
  readonly exceptions: readonly ColumnDifference[];
  readonly pins: readonly Pin[];
}

export interface TablesVerification {
  readonly version: 1;
  /** False too when no table could be held against a snapshot. */
  readonly passed: boolean;
  /** The mapping options that fit all the tables best. */
  readonly config: Partial<MappingOptions>;
  /** What the config file says. */
  readonly typesFrom: TypeSource | null;
  /** Entries for `tables`, guessed from names and columns. Their tables are verified too. */
  readonly proposedTables: Readonly<Record<string, string>>;
  /** For those of the entries whose table keeps the event in one column. Absent only in a result that release 0.2 wrote. */
  readonly proposedColumns?: Readonly<Record<string, Omit<TableWithColumn, 'name'>>>;
  readonly tables: readonly VerifiedTable[];
  readonly withoutSnapshot: readonly string[];
  readonly withoutSchema: readonly string[];
  readonly warnings: readonly string[];
  readonly errors: readonly ReportError[];
}

const NO_SNAPSHOTS =
  'without arguments, `verify` holds each table against its snapshot. Save the schema of each table in a file such as `tables/sales.orders.json`, and put `snapshots: tables` in the config file';

/** Holds every table against its snapshot. One that cannot be read stops no other. */
export async function verifyAll(
  { side, schemas, tables: names, passedOver, notices }: Survey,
  past?: SidePast,
): Promise<TablesVerification> {
  const { policy, file } = side.config;
  const snapshots = new Snapshots([side]);
  if (policy.snapshots === undefined) throw new DriftError(NO_SNAPSHOTS);
  if (snapshots.tables.length === 0)
    throw new DriftError(`the folder ${code(policy.snapshots)}, which \`snapshots\` names, has no snapshot`);
  await snapshots.load();
  const errors = passedOver.flatMap((each) =>
    each.kind === 'unreadable' && names.nameOf(each)
      ? new DriftError(each.message, { file: each.file, line: each.line ?? undefined })
      : [],
  );
  const orError = <T>(action: () => T): T[] => {
    const result = attempt(action);
    if (result instanceof DriftError) errors.push(result);
    return result instanceof DriftError ? [] : [result];
  };

  const byPath = groupBy(schemas, ({ path }) => path);
  const oldestFirst = sortedByVersion([...byPath.keys()]).flatMap((path) => byPath.get(path) ?? []);
  const byTable = groupBy(oldestFirst, (schema) => names.nameOf(placeOf(schema)));
  const named = [...byTable].flatMap(([table, members]) =>
    table === null
      ? []
      : uniqueBy(members.toReversed(), familyOf)
          .reverse()
          .map((schema) => ({ table, schema })),
  );
  const behind = await catchUp(
    snapshots,
    named.map(({ schema }) => schema),
    names,
    past,
  );
  const taken = new Set(named.flatMap(({ table }) => snapshots.fileOf(table) ?? []));
  const free = snapshots.tables.filter((table) => !taken.has(snapshots.fileOf(table) as string));
  const types = new Map(
    free.flatMap((table) => orError(() => [table, (snapshots.of(table) as Snapshot).type] as const)),
  );
  const proposals = proposeTables(byTable.get(null) ?? NONE, types, schemas).sort((first, second) =>
    first.key.localeCompare(second.key, 'en'),
  );

  const placed = [...named.filter(({ table }) => snapshots.has(table)), ...proposals].flatMap(({ table, schema }) =>
    orError(() => {
      const snapshot = snapshots.of(table) as Snapshot;
      const declared = names.placementsOf(schema, snapshot.type);
      const guess = declared.length > 0 ? undefined : proposePlacement(schema, snapshot.type);
      const isNamed = names.nameOf(placeOf(schema)) !== null;
      const placements = isNamed ? declared : present([guess]);
      return {
        table,
        schema,
        snapshot,
        placements,
        event: eventIn(snapshot, placements),
        amendment: isNamed ? guess : undefined,
      };
    }),
  );
  const entries = [
    ...proposals,
    ...placed.flatMap(({ table, schema, amendment }) =>
      amendment ? { table, key: familyOf(schema), placement: amendment } : [],
    ),
  ];
  const held = placed.flatMap(({ table, schema, event, amendment }) =>
    event && !amendment ? orError(() => ({ table, ...compareWithTable(schema, event) })) : [],
  );
  // A column that one table of many lacks is a table that lags, and a pin would hide that.
  const { config, exceptions, pins } = fitAll(held, side.config, ({ kind }) => kind !== 'missing');
  const tables = held.map(({ table, schema, comparison }, index): VerifiedTable => {
    const differences = differencesOf(comparison);
    return {
      table,
      schema: addressOf(placeOf(schema)),
      passed: !differences.some(isFailure),
      differences,
      exceptions: exceptions[index] ?? NONE,
      pins: pins[index] ?? NONE,
    };
  });
  for (const { table, schema, snapshot, placements, event, amendment } of placed) {
    if (event && !amendment) continue;
    // A pin cannot mend an event that lies in another place, so these take no part in the fit.
    const differences = event
      ? orError(() => differencesOf(compareWithTable(schema, event).comparison)).flat()
      : columnFaults(snapshot, placements);
    tables.push({
      table,
      schema: addressOf(placeOf(schema)),
      passed: !differences.some(isFailure),
      differences,
      exceptions: event ? NONE : differences,
      pins: NONE,
    });
  }
  const inConfig = (key: string): string => relativePath(folderOf(file ?? ''), key);
  const proposed = new Set(proposals.map(({ table }) => table));
  return {
    version: 1,
    passed: errors.length === 0 && tables.length > 0 && tables.every(({ passed }) => passed),
    config,
    typesFrom: policy.typesFrom ?? null,
    proposedTables: Object.fromEntries(entries.map(({ key, table }) => [inConfig(key), table])),
    proposedColumns: Object.fromEntries(
      entries.flatMap(({ key, placement }) =>
        placement
          ? [
              [
                inConfig(key),
                { column: joinTableName(placement.column), ...(placement.as === 'json' && { as: 'json' as const }) },
              ],
            ]
          : [],
      ),
    ),
    tables,
    withoutSnapshot: unique(named.flatMap(({ table }) => (snapshots.has(table) ? [] : table))),
    withoutSchema: [...types.keys()].filter((table) => !proposed.has(table)),
    warnings: unique([...notices, ...snapshots.notices, ...behind, ...held.flatMap(({ warnings }) => warnings)]),
    errors: uniqueBy(errors, describeError).map(toReportError),
  };
}

import { lastStep } from '../diff/change.js';
import type { Operation } from '../diff/operations.js';
import { fieldDdl, simpleString, sqlString, sqlType } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { childrenOf, typeAt } from '../mapping/spark/types.js';
import { NONE, unique } from '../support/collections.js';
import { nameChecks, storedPlaceOf, typeChecks } from './spark-checks.js';
import type { SparkFormat } from './spark-format.js';
import { convert } from './sql/conversion.js';
import type { StoredColumn } from './sql/expressions.js';
import { dotted, dottedName, identifier, isAddressable, pathName } from './sql/expressions.js';
import type { MigrationCheck, Steps, TableChange, TableEffect } from './target.js';

export const IN_PLACE = 'The table changes in place, and no stored value is touched.';

export const NEEDS_SPARK_4 = 'It needs Spark 4.';
const SPARK_4_CHECK: MigrationCheck = {
  text: 'This fails before Spark 4, so that the script does not stop half way.',
  mustBeZero: true,
  sql: "SELECT count(assert_true(int(substring_index(version(), '.', 1)) >= 4, 'This script needs Spark 4'))",
};

export function alterOnSpark(change: TableChange, format: SparkFormat): Steps {
  const { table, operations } = change;
  const preparation = format.preparation(change);
  const { properties, notes, needsSpark4, isRehearsed, relaxesAtOnce } = preparation;
  const { first, early, late } = inSafeOrder(change, format, properties.length > 0);
  const clausesFor = (some: readonly Operation[]): string[] =>
    some.flatMap((operation) => clausesOf(operation, change, format));
  const opening = relaxesAtOnce
    ? [
        clausesFor(first)
          .map((clause, index) => (index > 0 ? clause.replace('ALTER COLUMN ', '') : clause))
          .join(', '),
      ]
    : clausesFor(first);
  const clauses = [
    ...opening,
    ...clausesFor(early),
    ...(properties.length > 0 ? [`SET TBLPROPERTIES (${properties.join(', ')})`] : []),
    ...clausesFor(late),
  ];
  const fills = operations.flatMap((operation) => fillOf(operation, change));
  const statementsOn = (name: string): string[] => [
    ...clauses.map((clause) => `ALTER TABLE ${name} ${clause}`),
    ...fills.map(({ assignment }) => `UPDATE ${name} AS t SET ${assignment}`),
  ];
  const clone = table.replace(/(`?)$/, '_drift_rehearsal$1');
  const proofs = [
    ...(fills.length > 0 ? [sameOtherColumns(change, clone)] : []),
    ...(preparation.proofsOn?.(clone) ?? NONE),
  ];
  // A single statement fails by itself, and leaves nothing half done.
  const hasSteps = clauses.length + proofs.length > 1;
  const isTried = hasSteps && isRehearsed;
  const rehearsal = isTried
    ? [
        `CREATE OR REPLACE TABLE ${clone} SHALLOW CLONE ${table}`,
        ...statementsOn(clone),
        ...proofs,
        `DROP TABLE ${clone}`,
      ]
    : NONE;
  const checks = [
    ...(needsSpark4 ? [SPARK_4_CHECK] : []),
    ...nameChecks(change, format),
    ...typeChecks(change),
    ...(preparation.checks ?? NONE),
    ...fills.flatMap((fill) => fill.checks),
  ];
  return {
    notes: [
      fills.length > 0
        ? `The table changes in place, and its files are rewritten to fill a column. That stops each streaming reader without the option \`${format.skipsUpdates}\`.`
        : IN_PLACE,
      ...(isTried
        ? [
            `Every statement is first tried on the clone ${clone}${fills.length > 0 ? '' : ', which copies no data'}. If one fails there, the table is untouched: drop the clone.`,
          ]
        : []),
      ...notes,
      ...(needsSpark4 ? [NEEDS_SPARK_4] : []),
    ],
    checks: hasSteps ? checks : NONE,
    statements: [...rehearsal, ...(preparation.trials ?? NONE), ...statementsOn(table)],
  };
}

/** An UPDATE computes each generated column again, and in another time zone that gives other values. */
function sameOtherColumns({ table, after, operations }: TableChange, clone: string): string {
  const reshaped = operations.filter(
    ({ kind, path }) =>
      kind === 'add' || kind === 'retype' || (path.length > 1 && (kind === 'rename' || kind === 'move')),
  );
  const inClone = reshaped.map(({ path }) => path);
  const inTable = reshaped
    .filter(({ kind, path }) => kind !== 'add' || path.length > 1)
    .map(({ path }) => storedPlaceOf(after, path).path);
  const valuesBeside = (paths: readonly (readonly string[])[]): string => {
    const names = unique(paths.map(([name = '']) => sqlString(name.toLowerCase())));
    const all = "from_json(to_json(struct(*)), 'map<string,string>')";
    const others = names.length > 0 ? `map_filter(${all}, (k, v) -> lower(k) NOT IN (${names.join(', ')}))` : all;
    return `array_sort(map_values(${others}))`;
  };
  const failure = sqlString(
    'Filling would change a generated column. Use the time zone of the writers, and stop them first.',
  );
  return `SELECT assert_true(count(*) = 0, ${failure})\nFROM (SELECT ${valuesBeside(inClone)} FROM ${clone}\n  EXCEPT ALL SELECT ${valuesBeside(inTable)} FROM ${table})`;
}

/** What the table may refuse comes `first`, and what cannot be undone is `late`, with all that depends on it. */
function inSafeOrder(
  { operations, after }: TableChange,
  format: SparkFormat,
  needsFeature: boolean,
): Record<'first' | 'early' | 'late', Operation[]> {
  const order: Record<'first' | 'early' | 'late', Operation[]> = { first: [], early: [], late: [] };
  const renamed = new Set(operations.flatMap((each) => (each.kind === 'rename' ? [each.to, each.path.at(-1)] : [])));
  let isPlacedLate = false;
  for (const operation of operations) {
    const { kind, path } = operation;
    const follows = 'follows' in operation ? operation.follows : undefined;
    const usesFeature =
      kind === 'add' &&
      needsFeature &&
      (format
        .properties({ kind: 'struct', fields: [operation.field] })
        .some((each) => each.includes('columnMapping')) ||
        /timestamp_ntz|variant/.test(simpleString(operation.field.type)));
    const isLate: boolean =
      kind === 'rename' ||
      kind === 'retype' ||
      usesFeature ||
      [...path, follows].some((name) => renamed.has(name ?? '')) ||
      (follows !== undefined && isPlacedLate);
    isPlacedLate ||= isLate && follows !== undefined;
    // Parquet refuses a comment on a partition column, and Iceberg an optional identifier field.
    if (kind === 'comment' && !format.placesFields) order.first.push(operation);
    else if (kind === 'relax' && format.notNull === 'anywhere')
      order.first.push({ ...operation, path: storedPlaceOf(after, path).path });
    else order[isLate ? 'late' : 'early'].push(operation);
  }
  return order;
}

/** For a new field that starts with the values of the one beside it. */
function fillOf(
  operation: Operation,
  { table, before, after }: TableChange,
): { assignment: string; checks: MigrationCheck[] } | [] {
  if (operation.kind !== 'add' || operation.fillFrom === undefined) return [];
  const { path, field, fillFrom } = operation;
  const stored = storedPlaceOf(after, path.with(-1, fillFrom));
  const [source, type] = [`t.${dotted(path.with(-1, fillFrom))}`, typeAt(before, stored.path) as SparkType];
  const { risks } = convert({ sql: stored.sql, type, path, depth: 0 }, field.type);
  const failure = sqlString(`Some values of ${fillFrom} do not fit the new field.`);
  return {
    // Without the alias, a field of a column that is named `t` would be taken for a column.
    assignment: `t.${dotted(path)} = ${convert({ sql: source, type, path, depth: 0 }, field.type).sql} WHERE ${source} IS NOT NULL`,
    checks:
      risks.length === 0
        ? []
        : [
            {
              text: `This fails if ${pathName(stored.path)} has a value that ${pathName(path)} cannot hold.`,
              mustBeZero: true,
              sql: `SELECT count(assert_true(n = 0, ${failure})) FROM (SELECT count(*) AS n FROM ${table} AS t WHERE ${risks.map(({ condition }) => condition).join(' OR ')})`,
            },
          ],
  };
}

function clausesOf(operation: Operation, change: TableChange, format: SparkFormat): string[] {
  const { after } = change;
  const { path } = operation;
  const alter = (clause: string): string[] => [`ALTER COLUMN ${dotted(path)} ${clause}`];
  const parent = path.length > 1 ? `${dotted(path.slice(0, -1))}.` : '';
  const position = (follows: string | null): string => (follows === null ? 'FIRST' : `AFTER ${identifier(follows)}`);
  switch (operation.kind) {
    case 'add': {
      const isLast = childrenOf(typeAt(after, path.slice(0, -1)) as SparkType).at(-1)?.name === operation.field.name;
      const place = isLast || !format.placesFields ? '' : ` ${position(operation.follows)}`;
      return [`ADD COLUMN ${parent}${fieldDdl(operation.field, ' ', identifier)}${place}`];
    }
    case 'rename':
      return renameClauses(parent, path.at(-1) as string, operation.to);
    case 'move':
      return format.placesFields ? alter(position(operation.follows)) : [];
    case 'relax':
      return alter('DROP NOT NULL');
    case 'retype':
      return alter(`TYPE ${sqlType(operation.to)}`);
    case 'comment':
      return format.placesFields || takesComment(path, change)
        ? alter(`COMMENT ${sqlString(operation.text ?? '')}`)
        : [];
    default:
      return [];
  }
}

/** Parquet refuses a comment on a partition column. Where those are not known, only the first statement may risk that. */
function takesComment(path: readonly string[], { operations, snapshot }: TableChange): boolean {
  if (!snapshot?.partitions)
    return path === operations.find((each) => each.kind === 'comment' && each.path.length === 1)?.path;
  return path.length === 1 && snapshot.partitions.every(({ column }) => column[0] !== path[0]);
}

/** The verdict of a table that cannot change a column in place. */
export function needsCopy(refusal: string): TableEffect {
  return { level: 'breaking', objection: refusal, text: `${refusal} Copy the data into a new table.`, needsCopy: true };
}

/** `ALTER TABLE` with `clause` for the column, if SQL can name it. */
function alterTable(column: StoredColumn, clause: (name: string) => string): string | undefined {
  return isAddressable(column) ? `ALTER TABLE ${column.table} ${clause(dottedName(column))}` : undefined;
}

export function dropNotNull(column: StoredColumn): string | undefined {
  return alterTable(column, (name) => `ALTER COLUMN ${name} DROP NOT NULL`);
}

/** The clauses of `ALTER TABLE` that rename a field. `parent` is empty, or ends with a dot. */
function renameClauses(parent: string, oldName: string, newName: string): string[] {
  const rename = (from: string, to: string): string =>
    `RENAME COLUMN ${parent}${identifier(from)} TO ${identifier(to)}`;
  if (oldName.toLowerCase() !== newName.toLowerCase()) return [rename(oldName, newName)];
  // Spark takes a name that differs only by case for one that exists, so go by way of another.
  const interim = `${newName}_renamed`;
  return [rename(oldName, interim), rename(interim, newName)];
}

export function renameColumn(column: StoredColumn, newName: string): string | undefined {
  if (!isAddressable(column)) return undefined;
  const parent = dottedName({ ...column, path: column.path.slice(0, -1) });
  return renameClauses(parent && `${parent}.`, lastStep(column).name, newName)
    .map((clause) => `ALTER TABLE ${column.table} ${clause}`)
    .join(';\n');
}

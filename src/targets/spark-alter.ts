import { lastStep } from '../diff/change.js';
import type { Operation } from '../diff/operations.js';
import { fieldNamed } from '../mapping/spark/names.js';
import { fieldDdl, sqlString, sqlType } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { childrenOf, typeAt } from '../mapping/spark/types.js';
import { groupBy, NONE, present, uniqueBy } from '../support/collections.js';
import { listOf } from '../support/wording.js';
import type { SparkFormat } from './spark-format.js';
import type { MigratedField } from './sql/conversion.js';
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
  // Parquet refuses a comment on a partition column, which without a snapshot may be any. So those go first.
  const isFirst = ({ kind }: Operation): boolean => kind === 'comment' && !format.placesFields;
  const clauses = [...operations.filter(isFirst), ...operations.filter((each) => !isFirst(each))].flatMap((operation) =>
    clausesOf(operation, change, format),
  );
  const { properties, notes, needsSpark4 } = format.preparation(change);
  const first = properties.length > 0 ? [`SET TBLPROPERTIES (${properties.join(', ')})`] : [];
  const statements = [...first, ...clauses].map((clause) => `ALTER TABLE ${table} ${clause}`);
  // A single statement fails by itself, and leaves nothing half done.
  const checks =
    statements.length > 1 ? [...(needsSpark4 ? [SPARK_4_CHECK] : []), ...nameChecks(change, format)] : NONE;
  return { notes: [IN_PLACE, ...notes, ...(needsSpark4 ? [NEEDS_SPARK_4] : [])], checks, statements };
}

function clausesOf(operation: Operation, { after, snapshot }: TableChange, format: SparkFormat): string[] {
  const { path } = operation;
  const alter = (change: string): string[] => [`ALTER COLUMN ${dotted(path)} ${change}`];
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
    case 'comment': {
      const isPartition = snapshot?.partitions?.some(({ column }) => column[0] === path[0]);
      return format.placesFields || (path.length === 1 && !isPartition)
        ? alter(`COMMENT ${sqlString(operation.text ?? '')}`)
        : [];
    }
    default:
      return [];
  }
}

/** Queries that Spark refuses when a name that the script gives is there already, or one that it relies on is not. */
function nameChecks(
  { table, before, after, operations }: TableChange,
  { placesFields }: SparkFormat,
): MigrationCheck[] {
  const names = operations.flatMap((operation) => {
    const [parent, own] = [operation.path.slice(0, -1), operation.path.at(-1) as string];
    const parentType = typeAt(after, parent);
    if (parentType?.kind !== 'struct') return [];
    const follows = placesFields && 'follows' in operation ? operation.follows : null;
    return present([operation.kind === 'rename' ? operation.to : own, follows ?? undefined]).flatMap((name) => {
      const field: MigratedField | undefined = fieldNamed(parentType.fields, name);
      return present([field?.name, field?.formerName]).map((each) => ({
        struct: storedStruct(after, parent),
        path: [...parent, each],
      }));
    });
  });
  return [...groupBy(names, ({ struct }) => struct.sql)].flatMap(([sql, alike]) => {
    const stored = typeAt(before, alike[0]?.struct.path ?? []);
    if (!stored) return [];
    const paths = uniqueBy(
      alike.map(({ path }) => path),
      (path) => path.at(-1)?.toLowerCase(),
    );
    const fresh = paths.filter((path) => !fieldNamed(childrenOf(stored), path.at(-1) as string));
    const nameOf = (path: readonly string[]): string => identifier(path.at(-1) as string);
    const [all, rows] = sql === 't' ? ['*', table] : ['s.*', `(SELECT ${sql} AS s FROM ${table} AS t)`];
    const doubled = `SELECT ${[all, ...fresh.map((path) => `0 AS ${nameOf(path)}`)].join(', ')} FROM ${rows} LIMIT 0`;
    const already = fresh.length > 0 ? `has ${listOf(fresh.map(pathName), 'or')} already, or ` : '';
    const text = `This fails if the table ${already}lacks a column that the script names, so that it does not stop half way. Then save a snapshot of the table.`;
    return { text, mustBeZero: true, sql: `SELECT count(${paths.map(nameOf).join(', ')}) FROM (${doubled})` };
  });
}

/** An expression for the struct at a path, and that path, by the names that the table has before it is altered. */
function storedStruct(root: SparkType, path: readonly string[]): { sql: string; path: string[] } {
  let [sql, type] = ['t', root];
  const stored = path.map((name) => {
    const field = fieldNamed(childrenOf(type), name) as MigratedField;
    if (type.kind === 'struct') sql = `${sql}.${identifier(field.formerName ?? name)}`;
    else sql = `get(${type.kind === 'map' ? `map_values(${sql})` : sql}, 0)`;
    type = field.type;
    return field.formerName ?? name;
  });
  return { sql, path: stored };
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

import { fieldNamed } from '../mapping/spark/names.js';
import { simpleString, sqlString } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { childrenOf, columnsOf, isAtomic, typeAt } from '../mapping/spark/types.js';
import { groupBy, present, unique, uniqueBy } from '../support/collections.js';
import { code, listOf } from '../support/wording.js';
import type { SparkFormat } from './spark-format.js';
import type { MigratedField } from './sql/conversion.js';
import { identifier, pathName } from './sql/expressions.js';
import type { MigrationCheck, TableChange } from './target.js';

/** A type can change only from the one that the script expects, and values are converted only from that. */
export function typeChecks({ table, before, after, operations }: TableChange): MigrationCheck[] {
  return operations.flatMap((operation) => {
    const path =
      operation.kind === 'retype'
        ? operation.path
        : operation.kind === 'add' && operation.fillFrom !== undefined
          ? operation.path.with(-1, operation.fillFrom)
          : undefined;
    const stored = path && storedPlaceOf(after, path);
    const type = stored && typeAt(before, stored.path);
    if (!stored || !type) return [];
    const comparable = (text: string): string => (isAtomic(type) ? text : typePieces(text, type));
    const names = unique(
      [type, ...(operation.kind === 'retype' ? [operation.to] : [])].map((each) =>
        comparable(sqlString(simpleString(each, (name) => name))),
      ),
    );
    const failure = sqlString(
      `${stored.path.join('.')} has another type than the script expects. Save a snapshot of the table.`,
    );
    return {
      text: `This fails if ${pathName(stored.path)} is no ${code(simpleString(type))}, so that the script does not stop half way.`,
      mustBeZero: true,
      sql: `SELECT count(assert_true(${comparable('found')} IN (${names.join(', ')}), ${failure})) FROM (SELECT typeof(first(x)) AS found FROM (SELECT ${stored.sql} AS x FROM ${table} AS t LIMIT 0))`,
    };
  });
}

/** SQL for the names and types in the text of a type that should be `expected`, whatever the order of its fields. */
export function typePieces(text: string, expected: SparkType): string {
  // Spark may spell a type that only this table has in another way than its snapshot does.
  const hasForeignType = [...columnsOf(expected)].some(({ type }) => 'foreignName' in type);
  return `array_sort(regexp_extract_all(lower(${text}), '${hasForeignType ? '[^<>,:]+:' : '[^<>,]+'}', 0))`;
}

/** Queries that Spark refuses when a name that the script gives is there already, or one that it relies on is not. */
export function nameChecks(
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
        struct: storedPlaceOf(after, parent),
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

/** An expression for the column at a path, and that path, by the names that the table has before it is altered. */
export function storedPlaceOf(root: SparkType, path: readonly string[]): { sql: string; path: string[] } {
  let [sql, type] = ['t', root];
  const stored = path.map((name) => {
    const field: MigratedField = fieldNamed(childrenOf(type), name) ?? { name, type, nullable: true };
    if (type.kind === 'struct') sql = `${sql}.${identifier(field.formerName ?? name)}`;
    else sql = `get(${type.kind === 'map' ? `map_values(${sql})` : sql}, 0)`;
    type = field.type;
    return field.formerName ?? name;
  });
  return { sql, path: stored };
}

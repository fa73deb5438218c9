import type { Operation } from '../changes/operations.js';
import { groupBy, NONE } from '../collections.js';
import { childrenOf, typeAt } from '../spark/columns.js';
import { fieldNamed } from '../spark/names.js';
import { fieldDdl, sqlString, sqlType } from '../spark/print-ddl.js';
import type { SparkType } from '../spark/types.js';
import { dotted, identifier, pathName } from '../sql/expressions.js';
import type { Heir } from '../sql/lineage.js';
import { listOf } from '../wording.js';
import type { SparkFormat } from './spark-format.js';
import { renameClauses } from './statements.js';
import type { MigrationCheck, Steps, TableChange } from './target.js';

export const IN_PLACE = 'The table changes in place, and no stored value is touched.';

export const NEEDS_SPARK_4 = 'It needs Spark 4.';
const SPARK_4_CHECK: MigrationCheck = {
  text: 'This fails before Spark 4, so that the script does not stop half way.',
  mustBeZero: true,
  sql: "SELECT count(assert_true(int(substring_index(version(), '.', 1)) >= 4, 'This script needs Spark 4'))",
};

export function alterOnSpark(change: TableChange, format: SparkFormat): Steps {
  const { table, operations } = change;
  const clauses = operations.flatMap((operation) => clausesOf(operation, change, format));
  const { properties, notes, needsSpark4 } = format.preparation(change);
  const first = properties.length > 0 ? [`SET TBLPROPERTIES (${properties.join(', ')})`] : [];
  const statements = [...first, ...clauses].map((clause) => `ALTER TABLE ${table} ${clause}`);
  // A single statement fails by itself, and leaves nothing half done.
  const checks = statements.length > 1 ? [...(needsSpark4 ? [SPARK_4_CHECK] : []), ...freeNameChecks(change)] : NONE;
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

/** Queries that Spark refuses as ambiguous when a name that the script is about to give is there already. */
function freeNameChecks({ table, after, operations }: TableChange): MigrationCheck[] {
  const claims = operations.flatMap((operation) => {
    const own = operation.path.at(-1) as string;
    if (operation.kind === 'rename' && own.toLowerCase() !== operation.to.toLowerCase())
      return [[...operation.path.slice(0, -1), operation.to]];
    return operation.kind === 'add' ? [operation.path] : [];
  });
  return [...groupBy(claims, (path) => storedStruct(after, path.slice(0, -1)))].map(([struct, paths]) => {
    const names = paths.map((path) => identifier(path.at(-1) as string));
    const [all, rows] = struct === 't' ? ['*', table] : ['s.*', `(SELECT ${struct} AS s FROM ${table} AS t)`];
    const doubled = `SELECT ${all}, ${names.map((name) => `0 AS ${name}`).join(', ')} FROM ${rows} LIMIT 0`;
    const text = `This fails if the table has ${listOf(paths.map(pathName), 'or')} already, so that the script does not stop half way. Then save a snapshot of the table.`;
    return { text, mustBeZero: true, sql: `SELECT count(${names.join(', ')}) FROM (${doubled})` };
  });
}

/** An expression for the struct at a path, by the names that the table has before it is altered. */
function storedStruct(root: SparkType, path: readonly string[]): string {
  let [sql, type] = ['t', root];
  for (const name of path) {
    const field = fieldNamed(childrenOf(type), name) as Heir;
    if (type.kind === 'struct') sql = `${sql}.${identifier(field.formerName ?? name)}`;
    else sql = `get(${type.kind === 'map' ? `map_values(${sql})` : sql}, 0)`;
    type = field.type;
  }
  return sql;
}

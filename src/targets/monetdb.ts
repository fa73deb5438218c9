import { lastStep } from '../diff/change.js';
import { labelOf } from '../diff/column-types.js';
import type { ColumnSide } from '../diff/hazards.js';
import { isAtom, type Mapped } from '../mapping/graph.js';
import { fromMonetdbType, monetdbName, toCreateTable, toMonetdbType } from '../mapping/spark/monetdb.js';
import { className } from '../mapping/spark/names.js';
import { type AtomicType, INTEGER_RANGES } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import { code } from '../support/wording.js';
import { MONETDB_MIGRATIONS } from './monetdb-migrations.js';
import type { StoredColumn } from './sql/expressions.js';
import type { Refusal, TableEffect, Target } from './target.js';
import { followsByItself } from './target.js';
import { unsupported } from './types.js';

const NO_SUCH_COLUMN: TableEffect = { level: 'breaking', objection: 'MonetDB has no column of that type.' };
const NEEDS_ALTER = 'A MonetDB table needs an `ALTER TABLE` first.';

function columnType(type: Mapped | undefined): string | undefined {
  if (type?.kind === 'fallback') return toMonetdbType({ kind: 'string' });
  return type?.kind === 'atom' ? toMonetdbType(type.spark) : undefined;
}

function readsBack(sqlType: string, type: Mapped | undefined): string {
  const lowest = isAtom(type, 'long') ? ' It cannot hold -9223372036854775808.' : '';
  return `which Spark reads back as ${code(className(fromMonetdbType(sqlType) as AtomicType))}.${lowest}`;
}

/** A MonetDB table has only top-level columns. */
function nameOf(column: StoredColumn): string | undefined {
  return column.path.length === 2 && lastStep(column).kind === 'field' ? monetdbName(lastStep(column).name) : undefined;
}

function retype(column: StoredColumn): TableEffect | undefined {
  const name = nameOf(column);
  const [from, to] = [columnType(column.before), columnType(column.after)];
  if (!name) return undefined;
  if (!to) return NO_SUCH_COLUMN;
  const reading = readsBack(to, column.after);
  if (from === to) return { level: 'safe', text: `The column stays ${code(to)}, ${reading}` };
  if (!from) return add(column);
  const staging = monetdbName(`${lastStep(column).name}_new`);
  const sql = [
    `ALTER TABLE ${column.table} ADD COLUMN ${staging} ${to}`,
    `UPDATE ${column.table} SET ${staging} = CAST(${name} AS ${to})`,
    `ALTER TABLE ${column.table} DROP COLUMN ${name}`,
    `ALTER TABLE ${column.table} RENAME COLUMN ${staging} TO ${name}`,
  ].join(';\n');
  const text = `The column goes from ${code(from)} to ${code(to)}, ${reading} Convert it first, stopping at any error (from release Dec2025, one \`ALTER COLUMN\` does it):`;
  return { level: 'warning', objection: NEEDS_ALTER, text, sql };
}

function add(column: StoredColumn): TableEffect | undefined {
  const [name, type] = [nameOf(column), columnType(column.after)];
  if (!name) return undefined;
  if (!type) return NO_SUCH_COLUMN;
  const text = `The column is ${code(type)}, ${readsBack(type, column.after)} Add it before the next write:`;
  return {
    level: 'warning',
    objection: NEEDS_ALTER,
    text,
    sql: `ALTER TABLE ${column.table} ADD COLUMN ${name} ${type}`,
  };
}

function refusals(site: ColumnSide): readonly Refusal[] {
  const { type, slot } = site;
  if (!site.isTopLevel || site.step !== 'field') return NONE;
  const { name } = slot;
  if (!monetdbName(name)) return [{ kind: 'column-name-refused', subject: name, node: slot.node }];
  if (!columnType(type))
    return unsupported(
      site,
      type.kind === 'atom' && type.spark.kind === 'interval' ? 'an interval' : code(labelOf(type)),
    );
  const lower = type.kind === 'atom' && type.spark.kind === 'long' ? type.bounds?.lower : undefined;
  return lower && lower.value <= INTEGER_RANGES.long.min
    ? [{ kind: 'long-minimum-reserved', subject: '', node: lower.keyword }]
    : NONE;
}

function allowNull(column: StoredColumn): TableEffect | undefined {
  const name = nameOf(column);
  const text = 'A NOT NULL column refuses rows without a value until you allow them:';
  return name
    ? { level: 'warning', text, sql: `ALTER TABLE ${column.table} ALTER COLUMN ${name} SET NULL` }
    : undefined;
}

function rename(column: StoredColumn, newName: string): TableEffect | undefined {
  const [from, to] = [nameOf(column), monetdbName(newName)];
  const text = 'To keep the stored values under the new name, rename before the next write:';
  return from && to
    ? { level: 'breaking', text, sql: `ALTER TABLE ${column.table} RENAME COLUMN ${from} TO ${to}` }
    : undefined;
}

export const MONETDB: Target = {
  name: 'monetdb',
  writes: {
    retype,
    add,
    allowNull,
    removeRequired: allowNull,
    rename,
    reorder: followsByItself,
    onRequired: 'MonetDB refuses them only in a NOT NULL column.',
  },
  storage: {
    refusals,
    nameRemedy: () => ({}),
    refusalOf: (type) =>
      orUndefined(() => toCreateTable(type, '')) ? undefined : 'MonetDB cannot store all of the columns',
    notNull: 'anywhere',
    stored: (type) => type,
    properties: () => [],
  },
  migrations: MONETDB_MIGRATIONS,
};

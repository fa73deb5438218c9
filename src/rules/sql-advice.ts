import { columnName, lastStep } from '../diff/change.js';
import { sparkTypeOf } from '../diff/column-types.js';
import { ARRAY } from '../mapping/facts/kinds.js';
import { keyOf, type Mapped, type Slot, type Struct } from '../mapping/graph.js';
import { ddlName, quoteName } from '../mapping/spark/names.js';
import { simpleString, sqlString, sqlType } from '../mapping/spark/print-ddl.js';
import { type AtomicType, isAtomic, type SparkType } from '../mapping/spark/types.js';
import { code } from '../support/wording.js';
import { convertAtom, misfitCondition } from '../targets/sql/atom-conversion.js';
import type { StoredColumn } from '../targets/sql/expressions.js';
import {
  countRows,
  fromJson,
  getJsonObject,
  identifier,
  isSpellable,
  jsonPath,
  selectEach,
  toJson,
  toText,
} from '../targets/sql/expressions.js';
import type { Advice } from './finding.js';

const MAX_INLINE_TYPE = 2000;
const MAX_SHOWN_FIELDS = 3;

export function sqlAdvice(kind: Advice['kind'], text: string, sql: string | undefined): Advice[] {
  return sql === undefined ? [] : [{ kind, text, sql }];
}

export function routine(advice: readonly Advice[]): Advice[] {
  return advice.map((each) => ({ ...each, isRoutine: true }));
}

export function countPresent(column: StoredColumn): Advice[] {
  return routine(
    sqlAdvice(
      'count',
      'Count the stored rows that have a value:',
      countRows(column, (value) => `${value} IS NOT NULL`),
    ),
  );
}

/** Rows where the column's parent is there, and the column passes `test`. */
function countInParent(column: StoredColumn, text: string, test: ((value: string) => string) | undefined): Advice[] {
  const step = lastStep(column);
  const parent = { ...column, path: column.path.slice(0, -1) };
  if (parent.path.length === 1 || step.kind !== 'field')
    return sqlAdvice('count', text, test && countRows(column, test));
  if (!isSpellable(step.name)) return [];
  const condition = (value: string): string =>
    `${value} IS NOT NULL${test ? ` AND ${test(`${value}.${identifier(step.name)}`)}` : ''}`;
  return sqlAdvice('count', text, countRows(parent, condition));
}

export function countNulls(column: StoredColumn): Advice[] {
  return countInParent(column, 'Count the stored rows that have a NULL there:', (value) => `${value} IS NULL`);
}

export function countLacking(column: StoredColumn): Advice[] {
  const text = 'Count the stored rows that lack it:';
  return routine(
    column.path.length === 2
      ? sqlAdvice('count', text, `SELECT count(*) FROM ${column.table}`)
      : countInParent(column, text, undefined),
  );
}

/** For a numeric or temporal column: the rows whose value the new type does not hold exactly. */
export function countMisfits(column: StoredColumn): Advice[] {
  const [from, to] = [sparkTypeOf(column, 'before'), sparkTypeOf(column, 'after')] as [AtomicType, AtomicType];
  const test = (value: string): string =>
    misfitCondition(value, convertAtom(value, from, to)) ?? `${value} IS NOT NULL`;
  return sqlAdvice('count', 'Count the stored rows that do not fit:', countRows(column, test));
}

function inlineType(column: StoredColumn, side: 'before' | 'after'): SparkType | undefined {
  const type = sparkTypeOf(column, side);
  return type && simpleString(type).length <= MAX_INLINE_TYPE ? type : undefined;
}

/** How a query on the old type reads a column that now holds JSON text. */
export function readFromText(column: StoredColumn): Advice[] {
  const before = column.before as Mapped;
  if (before.kind === 'struct') return readFieldsFromText(column, before);
  const type = inlineType(column, 'before');
  if (!type || type.kind === 'string') return [];
  const sql = selectEach(column, (value) => convertFromText(value, type));
  return sqlAdvice('query', 'Queries get the old type back with:', sql);
}

function convertFromText(text: string, type: SparkType): string {
  if (!isAtomic(type)) return fromJson(text, type);
  if (type.kind === 'binary') return `try_to_binary(${text}, 'base64')`;
  return type.kind === 'variant' ? `try_parse_json(${text})` : `try_cast(${text} AS ${sqlType(type)})`;
}

function readFieldsFromText(column: StoredColumn, struct: Struct): Advice[] {
  const whole = sparkTypeOf(column, 'before');
  const parentName = columnName(column.path);
  return struct
    .fields()
    .slice(0, MAX_SHOWN_FIELDS)
    .flatMap((field, index) => {
      const type =
        whole?.kind === 'struct'
          ? whole.fields[index]?.type
          : field.type.kind === 'atom'
            ? field.type.spark
            : undefined;
      const read =
        type && simpleString(type).length <= MAX_INLINE_TYPE ? fieldReader(struct, field, index, type) : undefined;
      const text = `${code(`${parentName}.${quoteName(field.name)}`)} in a query becomes:`;
      return sqlAdvice('query', text, read && selectEach(column, read));
    });
}

function fieldReader(
  struct: Struct,
  field: Slot,
  index: number,
  type: SparkType,
): ((text: string) => string) | undefined {
  const name = keyOf(field);
  const path = jsonPath([struct.kinds === ARRAY ? { index } : { key: name }]);
  if (path)
    return (text) =>
      type.kind === 'string' ? getJsonObject(text, path) : convertFromText(getJsonObject(text, path), type);
  const only: SparkType = { kind: 'struct', fields: [{ name, type, nullable: true }] };
  return (text) => `${fromJson(text, only)}[${sqlString(name)}]`;
}

/** How a query on JSON text reads a column that now has a type. */
export function readAsText(column: StoredColumn): Advice[] {
  const after = column.after as Mapped;
  if (after.kind === 'atom') {
    if (after.spark.kind === 'string') return [];
    const text = after.spark.kind.startsWith('timestamp')
      ? "A timestamp does not keep its spelling. Queries that expect text get ISO 8601, in the session's time zone, with:"
      : `Queries that expect text get it back from ${code(ddlName(after.spark))} with:`;
    return sqlAdvice(
      'query',
      text,
      selectEach(column, (value) => toText(value, after.spark)),
    );
  }
  const wrap = sqlAdvice(
    'query',
    'Queries that parse the text, as `get_json_object` does, get it back with:',
    selectEach(column, (value) => toJson(value, sparkTypeOf(column, 'after') ?? { kind: 'variant' })),
  );
  if (after.kind !== 'map') return wrap;
  return [
    ...sqlAdvice(
      'query',
      '`json_object_keys` on it becomes:',
      selectEach(column, (value) => `map_keys(${value})`),
    ),
    ...wrap,
  ];
}

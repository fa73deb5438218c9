import type { Column, Step } from '../../diff/change.js';
import type { JsonStep } from '../../mapping/content.js';
import { backquote, quoteName } from '../../mapping/spark/names.js';
import { simpleString, sqlString } from '../../mapping/spark/print-ddl.js';
import type { AtomicType } from '../../mapping/spark/types.js';
import { isAtomic, type SparkType } from '../../mapping/spark/types.js';
import { code, printable } from '../../support/wording.js';

export const UNNAMED_TABLE = 'your_table';

/** A column, and its table as SQL spells it. */
export interface StoredColumn extends Column {
  readonly table: string;
}

const MAX_STEPS = 20;

// Spark takes these words for functions, literals or clauses where a column is expected.
const RESERVED = new Set(
  `all and any as authorization both call case cast check collate collation column constraint create cross
  current_date current_time current_timestamp current_user default distinct else end escape except execute false
  fetch filter for foreign from full grant group grouping__id having in inner intersect interval into is join
  lateral leading left natural not null offset on only or order outer overlaps primary recursive references
  right select session_user some sql table then time to trailing true union unique unknown user using when where
  with`.split(/\s+/),
);

export function identifier(name: string): string {
  return RESERVED.has(name.toLowerCase()) ? backquote(name) : quoteName(name);
}

/** Spark has no escape inside a quoted name, neither for `${…}`, which it substitutes, for a line break,
 * or for `##[`, which a CI runner takes for a command. */
export function isSpellable(name: string): boolean {
  return name !== '' && name.length < 300 && !/\$\{|##(vso)?\[/.test(name) && printable(name) === name;
}

/** Whether SQL can name this column. */
export function isAddressable({ path }: Column): boolean {
  return path[1]?.kind === 'field' && path.length <= MAX_STEPS && path.slice(1).every(({ name }) => isSpellable(name));
}

/** The column as ALTER TABLE names it. */
export function dottedName({ path }: Column): string {
  return path
    .slice(1)
    .map(({ name }) => identifier(name))
    .join('.');
}

export function isInsideCollection({ path }: Column): boolean {
  return path.some(({ kind }) => kind === 'element' || kind === 'value');
}

type Enter = (step: Step, collection: string, variable: string, body: string) => string;

function descend(steps: readonly Step[], from: string, atColumn: (column: string) => string, enter: Enter): string {
  const [step, ...rest] = steps;
  if (!step) return atColumn(from);
  if (step.kind === 'field')
    return descend(rest, from ? `${from}.${identifier(step.name)}` : identifier(step.name), atColumn, enter);
  const variable = `x${rest.length || ''}`;
  return enter(step, from, variable, descend(rest, variable, atColumn, enter));
}

const transformed: Enter = ({ kind }, collection, variable, body) =>
  kind === 'element'
    ? `transform(${collection}, ${variable} -> ${body})`
    : `transform_values(${collection}, (k, ${variable}) -> ${body})`;

/** A query that counts the rows in which the column passes `test`, in any element or map value on the way. */
export function countRows(column: StoredColumn, test: (column: string) => string): string | undefined {
  if (!isAddressable(column)) return undefined;
  const condition = descend(column.path.slice(1), '', test, ({ kind }, collection, variable, body) => {
    return `exists(${kind === 'value' ? `map_values(${collection})` : collection}, ${variable} -> ${body})`;
  });
  return `SELECT count(*) FROM ${column.table} WHERE ${condition}`;
}

/** A query that selects `expression` of the column, in every element or map value on the way. */
export function selectEach(column: StoredColumn, expression: (column: string) => string): string | undefined {
  if (!isAddressable(column)) return undefined;
  return `SELECT ${descend(column.path.slice(1), '', expression, transformed)} FROM ${column.table}`;
}

export function fromJson(text: string, type: SparkType): string {
  return `from_json(${text}, ${sqlString(simpleString(type))})`;
}

/** A path that both Spark and Velox read. Neither has escapes, and Velox has no wildcards. */
export function jsonPath(steps: readonly JsonStep[]): string | undefined {
  const segments = steps.map((step, index) => {
    // The column's own text is the JSON that `contentSchema` describes.
    if (step === 'content' && index === 0) return '';
    if (typeof step === 'string' || 'pattern' in step) return undefined;
    if ('index' in step) return `[${step.index}]`;
    const { key } = step;
    if (/^[A-Za-z_]\w*$/.test(key)) return `.${key}`;
    if (printable(key) !== key || /^$|^[\s*]|\s$|["\\]/.test(key)) return undefined;
    if (!/['?\]]|\.\.|\s\.|\.\s/.test(key)) return `['${key}']`;
    return /[.[\s]/.test(key) ? undefined : `.${key}`;
  });
  return segments.includes(undefined) ? undefined : `$${segments.join('')}`;
}

export function getJsonObject(text: string, path: string): string {
  return `get_json_object(${text}, ${sqlString(path)})`;
}

/** Spark's JSON functions ignore what follows the first value, but in an array there is no room for more. */
export function isOneJsonValue(text: string): string {
  return `json_array_length(concat('[', ${text}, ',0]')) <=> 2`;
}

// Spark's own patterns stop at milliseconds, and drop the seconds that an offset had before 1900.
const LOCAL_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";
const INSTANT = `${LOCAL_TIME}XXXXX`;

function hasTimestamp(type: SparkType): boolean {
  return /[<:,]timestamp(_ntz)?[>,]/.test(simpleString(type));
}

export function toJson(value: string, type: SparkType): string {
  if (!hasTimestamp(type)) return `to_json(${value})`;
  return `to_json(${value}, map('timestampFormat', ${sqlString(INSTANT)}, 'timestampNTZFormat', ${sqlString(LOCAL_TIME)}))`;
}

/** The text that Spark's JSON reader gives for this value in a string column. */
export function toText(value: string, type: SparkType): string {
  if (!isAtomic(type)) return toJson(value, type);
  // Spark breaks base64 into lines.
  if (type.kind === 'binary') return `regexp_replace(base64(${value}), '[\\\\r\\\\n]', '')`;
  if (type.kind === 'float' || type.kind === 'double' || type.kind === 'decimal') return plainNumber(value, type);
  if (type.kind !== 'timestamp' && type.kind !== 'timestamp_ntz') return `CAST(${value} AS STRING)`;
  const [pattern, end] = type.kind === 'timestamp' ? [INSTANT, '(?=Z|[+-]..:..(:..)?$)'] : [LOCAL_TIME, '$'];
  return `regexp_replace(date_format(${value}, ${sqlString(pattern)}), '[.]?0+${end}', '')`;
}

/** A cast writes large and small numbers with an exponent, as in `1.23456789E7`. */
function plainNumber(value: string, type: AtomicType): string {
  const text = `CAST(${value} AS STRING)`;
  const fraction = type.kind === 'decimal' ? `'0.${'0'.repeat(type.scale)}'` : "concat('0.0', repeat('#', 340))";
  // A float is taken by its own digits, which are fewer than those of the double that it widens to.
  const exact = type.kind === 'float' ? `CAST(${text} AS DOUBLE)` : value;
  return type.kind === 'decimal' && type.scale === 0
    ? text
    : `if(${text} LIKE '%E%', format_number(${exact}, ${fraction}), ${text})`;
}

export function dotted(path: readonly string[]): string {
  return path.map(identifier).join('.');
}

export function pathName(path: readonly string[]): string {
  return code(path.map(quoteName).join('.'));
}

/** A bare NULL has no type, and on Spark 3.5 Delta then makes a struct of NULLs of a NULL struct. */
export function nullOf(type: SparkType): string {
  return `CAST(NULL AS ${simpleString(type)})`;
}

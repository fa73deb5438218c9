import { fieldNamed } from '../../mapping/spark/names.js';
import { simpleString, sqlString } from '../../mapping/spark/print-ddl.js';
import type { AtomicType, StructField } from '../../mapping/spark/types.js';
import { type ArrayType, isAtomic, type MapType, type SparkType, type StructType } from '../../mapping/spark/types.js';
import { type AtomConversion, convertAtom, hasSameDigits, misfitCondition, NOTHING_FITS } from './atom-conversion.js';
import { identifier, isOneJsonValue, nullOf, pathName, toJson } from './expressions.js';

/** A way in which a stored row does not go into the new table whole. */
export interface Risk {
  readonly kind: 'misfit' | 'null';
  readonly path: readonly string[];
  /** True for such a row. */
  readonly condition: string;
}

export interface Conversion {
  readonly sql: string;
  readonly risks: readonly Risk[];
}

/** A stored value: its SQL, its type, and the column that it belongs in. */
interface Value<T extends SparkType = SparkType> {
  readonly sql: string;
  readonly type: T;
  readonly path: readonly string[];
  /** How many lambdas are around it, which keeps their variables apart. */
  readonly depth: number;
}

const JSON_TEXT: SparkType = { kind: 'string', fallback: 'it was read from JSON text' };
const MEMBERS: MapType = { kind: 'map', key: { kind: 'string' }, value: JSON_TEXT, valueContainsNull: true };
const ITEMS: ArrayType = { kind: 'array', element: JSON_TEXT, containsNull: true };
const JSON_STRING = String.raw`"(?:[^"\\]++|\\.)*+"`;
// UTF-8 has no form for a surrogate without its partner, so Spark stores a question mark.
const HALF_A_CHARACTER = String.raw`(?i)\\ud[89ab]..(?!\\ud[c-f])|(?<!\\ud[89ab]..)\\ud[c-f]`;

/** The value in the new type. Where that cannot hold it, the expression fails. */
export function convert(value: Value, to: SparkType): Conversion {
  const { sql, type: from } = value;
  if (from.kind === 'void') return { sql: nullOf(to), risks: [] };
  if (isAtomic(from) && simpleString(from) === simpleString(to)) return { sql, risks: [] };
  if (to.kind === 'void') return nothingFits(value, to);
  if (from.kind === 'variant') return convert({ ...value, sql: `CAST(${sql} AS STRING)`, type: JSON_TEXT }, to);
  if (to.kind === 'array') return toArray(value, to);
  if (isAtomic(from)) {
    if (isAtomic(to)) return atomIn(value, from, to);
    return from.kind === 'string' ? parsed(value, MEMBERS, to) : nothingFits(value, to);
  }
  if (to.kind === 'string') return { sql: toJson(sql, from), risks: [] };
  if (to.kind === 'variant') return { sql: `parse_json(${toJson(sql, from)})`, risks: [] };
  if (from.kind === 'array') {
    const only = convert({ ...value, sql: `get(${sql}, 0)`, type: from.element }, to);
    return guarded(value, { sql: only.sql, fits: `size(${sql}) = 1` }, only.risks);
  }
  if (to.kind === 'struct') return toStruct({ ...value, type: from }, to);
  return to.kind === 'map' ? toMap({ ...value, type: from }, to) : nothingFits(value, to);
}

function guarded({ sql: stored, path }: Value, conversion: AtomConversion, inner: readonly Risk[] = []): Conversion {
  const [{ sql }, condition] = [conversion, misfitCondition(stored, conversion)];
  if (condition === undefined) return { sql, risks: inner };
  const failure = `raise_error(${sqlString(`a value of ${pathName(path)} does not fit its new type`)})`;
  return { sql: `if(${condition}, ${failure}, ${sql})`, risks: [{ kind: 'misfit', path, condition }, ...inner] };
}

function nothingFits(value: Value, to: SparkType): Conversion {
  return guarded(value, { ...NOTHING_FITS, sql: nullOf(to) });
}

function atomIn(value: Value, from: AtomicType, to: AtomicType): Conversion {
  const conversion = convertAtom(value.sql, from, to);
  return conversion === NOTHING_FITS ? nothingFits(value, to) : guarded(value, conversion);
}

function within(risks: readonly Risk[], wrap: (condition: string) => string): Risk[] {
  return risks.map((risk) => ({ ...risk, condition: wrap(risk.condition) }));
}

/** Converts what a lambda's variable stands for. `items` is an array of all that it will stand for. */
function each(
  parent: Value,
  items: string,
  type: SparkType,
  to: SparkType,
  step: readonly string[],
): Conversion & { readonly variable: string } {
  const depth = parent.depth + 1;
  const variable = `x${depth}`;
  const { sql, risks } = convert({ sql: variable, type, path: [...parent.path, ...step], depth }, to);
  return { sql, variable, risks: within(risks, (condition) => `exists(${items}, ${variable} -> ${condition})`) };
}

/** `from_json` gives NULL for what does not fit, so it only splits the text, one level at a time. */
function parsed(value: Value, parts: ArrayType | MapType, to: SparkType): Conversion {
  const split = `from_json(${value.sql}, '${simpleString(parts)}')`;
  const { sql, variable, risks } = each(value, `array(${split})`, parts, to, []);
  // It keeps only the first of several values, takes a key twice, and takes each number with a fraction as a double.
  const keys = `json_object_keys(${value.sql})`;
  const numbers = `regexp_extract_all(regexp_replace(${value.sql}, ${sqlString(JSON_STRING)}, ''), '[0-9]++[.eE][-+0-9eE]*', 0)`;
  const isWhole = [
    isOneJsonValue(value.sql),
    ...(parts.kind === 'map' ? [`${keys} = array_distinct(${keys})`] : []),
    `forall(${numbers}, n -> ${hasSameDigits('try_cast(n AS DOUBLE)', 'n')})`,
    `${value.sql} NOT RLIKE ${sqlString(HALF_A_CHARACTER)}`,
  ].join(' AND ');
  const whole = sql === variable ? split : `transform(array(${split}), ${variable} -> ${sql})[0]`;
  return guarded(value, { sql: whole, fits: `${split} IS NOT NULL AND ${isWhole}` }, risks);
}

function toArray(value: Value, to: ArrayType): Conversion {
  const { sql: stored, type: from } = value;
  if (from.kind === 'array') {
    const { sql, variable, risks } = each(value, stored, from.element, to.element, ['element']);
    return { sql: sql === variable ? stored : `transform(${stored}, ${variable} -> ${sql})`, risks };
  }
  const only = convert({ ...value, path: [...value.path, 'element'] }, to.element);
  const wrapped = { sql: `if(${stored} IS NULL, NULL, array(${only.sql}))`, risks: only.risks };
  if (from.kind !== 'string' || from.fallback === undefined) return wrapped;
  // JSON text holds an array in some rows, and a single value in others.
  const isArray = `json_array_length(${stored}) IS NOT NULL`;
  const whole = parsed(value, ITEMS, to);
  return {
    sql: `if(${isArray}, ${whole.sql}, ${wrapped.sql})`,
    risks: [
      ...within(whole.risks, (condition) => `${isArray} AND ${condition}`),
      ...within(wrapped.risks, (condition) => `NOT (${isArray}) AND ${condition}`),
    ],
  };
}

/** One conversion for each field of `to`. Its risks hold only where the parent is not NULL. */
export function convertFields(
  parent: Value<StructType | MapType>,
  to: StructType,
): { members: string[]; risks: Risk[] } {
  const { sql: stored, type: from, path, depth } = parent;
  const risks: Risk[] = [];
  const members = to.fields.map((field) => {
    const source = from.kind === 'map' ? { name: field.name, type: from.value, nullable: true } : sourceOf(from, field);
    if (!source && !field.nullable) risks.push({ kind: 'null', path: [...path, field.name], condition: 'true' });
    if (!source) return nullOf(field.type);
    const sql =
      from.kind === 'map'
        ? `try_element_at(${stored}, ${sqlString(source.name)})`
        : `${stored}.${identifier(source.name)}`;
    const value = { sql, type: source.type, path: [...path, field.name], depth };
    const converted = convert(value, field.type);
    // The table may hold NULLs that the old schema ruled out.
    if (!field.nullable) risks.push({ kind: 'null', path: value.path, condition: `${sql} IS NULL` });
    risks.push(...converted.risks);
    return converted.sql;
  });
  // Only a struct that is retyped as a whole, as into an array of structs, can leave a field out.
  for (const { name } of from.kind === 'struct' ? removedFields(from, to) : [])
    risks.push({ kind: 'misfit', path: [...path, name], condition: `${stored}.${identifier(name)} IS NOT NULL` });
  return { members, risks };
}

/** Spark writes a struct by position, and the table may have its fields in another order, so each is taken by name. */
function toStruct(value: Value<StructType | MapType>, to: StructType): Conversion {
  const { sql: stored, type: from } = value;
  if (from.kind === 'map' && from.key.kind !== 'string') return nothingFits(value, to);
  const fields = convertFields(value, to);
  const risks = within(fields.risks, (condition) => `${stored} IS NOT NULL AND ${condition}`);
  const names = to.fields.map(({ name }) => sqlString(name));
  const pairs = fields.members.map((member, index) => `${names[index]}, ${member}`);
  const sql = `if(${stored} IS NULL, NULL, named_struct(${pairs.join(', ')}))`;
  if (from.kind === 'struct') return { sql, risks };
  const unplaced = `map_filter(${stored}, (k, v) -> v IS NOT NULL AND k NOT IN (${names.join(', ')}))`;
  return guarded(value, { sql, fits: `size(${unplaced}) = 0` }, risks);
}

function toMap(value: Value<StructType | MapType>, to: MapType): Conversion {
  const { sql: stored, type: from, path } = value;
  if (from.kind === 'map') {
    const values = each(value, `map_values(${stored})`, from.value, to.value, ['value']);
    const keys = each(value, `map_keys(${stored})`, from.key, to.key, ['key']);
    const inner =
      values.sql === values.variable ? stored : `transform_values(${stored}, (k, ${values.variable}) -> ${values.sql})`;
    const sql = keys.sql === keys.variable ? inner : `transform_keys(${inner}, (${keys.variable}, v) -> ${keys.sql})`;
    return { sql, risks: [...keys.risks, ...values.risks] };
  }
  if (to.key.kind !== 'string') return nothingFits(value, to);
  const entries = from.fields.map(({ name, type }) => ({
    key: sqlString(name),
    ...convert({ ...value, sql: `${stored}.${identifier(name)}`, type, path: [...path, 'value'] }, to.value),
  }));
  const whole = `map_filter(map(${entries.map(({ key, sql }) => `${key}, ${sql}`).join(', ')}), (k, v) -> v IS NOT NULL)`;
  return { sql: `if(${stored} IS NULL, NULL, ${whole})`, risks: entries.flatMap(({ risks }) => risks) };
}

/** A field of the migrated table, with what it takes over from the table as it is. */
export interface MigratedField extends StructField {
  readonly formerName?: string | undefined;
  /** It takes no values, though a column that was renamed may have had its name. */
  readonly isNew?: boolean | undefined;
  readonly fillFrom?: string | undefined;
}

export interface Lineage {
  readonly before: StructType;
  readonly after: StructType;
}

/** The field of `before` whose values go into `field`. */
export function sourceOf(
  before: StructType,
  { name, formerName = name, isNew, fillFrom }: MigratedField,
): StructField | undefined {
  return isNew && fillFrom === undefined ? undefined : fieldNamed(before.fields, fillFrom ?? formerName);
}

/** The fields of `before` whose values go nowhere. */
function removedFields(before: StructType, after: StructType): StructField[] {
  const kept = new Set(after.fields.map(({ name, formerName = name }: MigratedField) => formerName.toLowerCase()));
  return before.fields.filter(({ name }) => !kept.has(name.toLowerCase()));
}

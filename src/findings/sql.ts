import type { Column, Step } from '../changes/change.js';
import type { JsonStep } from '../mapping/content.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import { backquote, quoteName } from '../spark/names.js';
import { simpleString, sqlString } from '../spark/print-ddl.js';
import type { SparkType } from '../spark/types.js';
import { printable } from '../wording.js';

export const TABLE = 'your_table';

const MAX_STEPS = 20;
const MAX_REBUILT_FIELDS = 60;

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

/** Spark has no escape inside a quoted name, neither for `${…}`, which it substitutes, nor for a line break. */
export function isSpellable(name: string): boolean {
  return name !== '' && name.length < 300 && !name.includes('${') && printable(name) === name;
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
export function countRows(column: Column, test: (column: string) => string): string | undefined {
  if (!isAddressable(column)) return undefined;
  const condition = descend(column.path.slice(1), '', test, ({ kind }, collection, variable, body) => {
    return `exists(${kind === 'value' ? `map_values(${collection})` : collection}, ${variable} -> ${body})`;
  });
  return `SELECT count(*) FROM ${TABLE} WHERE ${condition}`;
}

/** A query that selects `expression` of the column, in every element or map value on the way. */
export function selectEach(column: Column, expression: (column: string) => string): string | undefined {
  if (!isAddressable(column)) return undefined;
  return `SELECT ${descend(column.path.slice(1), '', expression, transformed)} FROM ${TABLE}`;
}

/** The top-level column rebuilt, with `convert` applied at the end of the path. */
export function rebuildColumn(column: Column, convert: (column: string) => string): string | undefined {
  const { path } = column;
  const rebuild = (index: number, value: string): string | undefined => {
    const step = path[index + 1];
    if (!step) return convert(value);
    if (step.kind !== 'field') {
      const body = rebuild(index + 1, `x${index}`);
      return body && transformed(step, value, `x${index}`, body);
    }
    const parent = ((path[index] as Step).before as Slot).type as Extract<Mapped, { kind: 'struct' }>;
    const names = parent.fields().map(({ name }) => name);
    const changed = rebuild(index + 1, `${value}.${identifier(step.name)}`);
    if (!changed || names.length > MAX_REBUILT_FIELDS || !names.every(isSpellable)) return undefined;
    const members = names.map(
      (name) => `${sqlString(name)}, ${name === step.name ? changed : `${value}.${identifier(name)}`}`,
    );
    return `if(${value} IS NULL, NULL, named_struct(${members.join(', ')}))`;
  };
  return isAddressable(column) ? rebuild(1, identifier((path[1] as Step).name)) : undefined;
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

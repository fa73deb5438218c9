import type { SchemaNode } from '../documents/node.js';
import type { JsonStep } from '../mapping/content.js';
import { columnsAsMembers, contentOf } from '../mapping/content.js';
import { fitsRange, integerBounds } from '../mapping/facts/bounds.js';
import type { Kinds } from '../mapping/facts/kinds.js';
import { ANY, ARRAY, BOOLEAN, INTEGER, kindNames, NUMBER, OBJECT, STRING } from '../mapping/facts/kinds.js';
import { PIN_KEYWORD } from '../mapping/facts/own-facts.js';
import type { Atom, Mapped } from '../mapping/graph.js';
import { isAtom, isContainer, slotsOf } from '../mapping/graph.js';
import { snakeCase } from '../mapping/loader-columns.js';
import { exactIntegers, INTEGER_RANGES, isIntegerKind, isNumeric } from '../mapping/spark/types.js';
import { NONE, present, uniqueBy } from '../support/collections.js';
import type { Observation } from './change.js';
import type { ComparisonOptions } from './compare.js';
import { JsonComparer } from './inside-json.js';
import { retypingOf } from './retyping.js';

/** A kind of value that a schema allows, and that Spark's JSON reader turns into NULL under the pinned type. */
export interface Mismatch {
  /** From the pinned column down. */
  readonly inside: readonly JsonStep[];
  /** Such as "a string". */
  readonly allowed: string;
  readonly pinned: Mapped;
  /** The keywords that allow it. */
  readonly origin: readonly SchemaNode[];
  /** It counts only where the old schema ruled it out. A new integer with no bounds may well be pinned to `int`. */
  readonly needsOldLimit?: true;
}

const ARTICLES: Readonly<Record<string, string>> = {
  integer: 'an integer',
  number: 'a fraction',
  array: 'an array',
  object: 'an object',
};

function described(type: Mapped): Mapped {
  return type.unpinned?.() ?? type;
}

/** The kinds of JSON value that the reader takes for a type. */
function readableKinds(type: Mapped): Kinds {
  if (type.kind !== 'atom') return type.kind === 'fallback' ? ANY : type.kind === 'array' ? ARRAY : OBJECT;
  const { kind } = type.spark;
  if (isIntegerKind(kind)) return INTEGER;
  const special: Partial<Record<typeof kind, Kinds>> = {
    float: NUMBER,
    double: NUMBER,
    decimal: NUMBER | STRING,
    timestamp: STRING | INTEGER,
    boolean: BOOLEAN,
    string: ANY,
    variant: ANY,
    void: 0,
  };
  return special[kind] ?? STRING;
}

function findMismatches(pinned: Mapped, schema: Mapped, inside: readonly JsonStep[] = NONE): Mismatch[] {
  const type = described(schema);
  const { kinds, origin, shapes } = contentOf(type);
  const isFloating = isAtom(pinned, 'double') || isAtom(pinned, 'float');
  const spellsNaN = isFloating && origin.some(({ value }) => [value].flat().includes('NaN'));
  const refused = kinds & ~readableKinds(pinned) & ~(spellsNaN ? STRING : 0);
  const own = (refused === 0 ? [] : kindNames(refused)).map(
    (name): Mismatch => ({ inside, pinned, origin, allowed: ARTICLES[name] ?? `a ${name}` }),
  );
  const columns = columnsAsMembers(pinned);
  const isOpen = type.kind === 'fallback' && type.reason === 'any' && kinds === 0 && readableKinds(pinned) !== ANY;
  if (isOpen) own.push({ inside, pinned, origin, allowed: 'any value', needsOldLimit: true });
  const below = (columns.length > 0 ? shapes : NONE)
    .filter(({ kind }) => kind === readableKinds(pinned))
    .flatMap((shape) => shape.members())
    .flatMap(({ step, slot }) => {
      const column = columnFor(pinned, step);
      return column ? findMismatches(column, slot.type, [...inside, step]) : [];
    });
  return [
    ...own,
    ...(pinned.kind === 'atom' && type.kind === 'atom' ? findValueMismatches(pinned, type, inside) : NONE),
    ...below,
  ];
}

function columnFor(pinned: Mapped, step: JsonStep): Mapped | undefined {
  if (pinned.kind !== 'struct') return slotsOf(pinned)[0]?.type;
  return typeof step === 'object' && 'key' in step
    ? pinned.fields().find(({ name }) => name === step.key || name === snakeCase(step.key))?.type
    : undefined;
}

/** The kind fits, but not every value of it does. */
function findValueMismatches(pinned: Atom, type: Atom, inside: readonly JsonStep[]): Mismatch[] {
  const mismatch = { inside, pinned, origin: type.origin };
  const schemas = present(type.origin.map(({ parent }) => parent));
  const listed = present(schemas.map((schema) => schema.get('enum') ?? schema.get('const'))).flatMap(
    ({ value }) => value,
  );
  if (['date', 'timestamp', 'timestamp_ntz'].includes(pinned.spark.kind)) {
    const isFree = isAtom(type, 'string') && !schemas.some((schema) => schema.get('pattern'));
    return isFree ? [{ ...mismatch, allowed: 'any text', needsOldLimit: true }] : [];
  }
  const range =
    isIntegerKind(pinned.spark.kind) || pinned.spark.kind === 'decimal' ? exactIntegers(pinned.spark) : undefined;
  if (!range) return [];
  if (type.kinds === STRING) {
    const isNoNumber = !isAtom(type, 'string') || listed.some((value) => Number.isNaN(Number(value)));
    return isNoNumber && pinned.spark.kind === 'decimal' ? [{ ...mismatch, allowed: 'text that is no number' }] : [];
  }
  // What exceeds a long is `integer-overflow`.
  if (pinned.spark.kind === 'long') return [];
  const { lower, upper } = type.bounds ?? integerBounds(schemas);
  const exceeds =
    listed.some(
      (value) => typeof value === 'number' && (Math.trunc(value) > range.max || Math.trunc(value) < range.min),
    ) || [lower, upper].some((bound) => bound && !fitsRange(bound, range));
  const isUnbounded =
    type.kinds === INTEGER && listed.length === 0 && !(lower && upper) && range.max < INTEGER_RANGES.long.max;
  const allowed = type.kinds === INTEGER ? 'an integer that is too large' : 'a number that is too large';
  return exceeds ? [{ ...mismatch, allowed }] : isUnbounded ? [{ ...mismatch, allowed, needsOldLimit: true }] : [];
}

/** A pin keeps the Spark type, and must not hide what happens to the values beneath it. */
export function compareUnderPin(
  before: Mapped | undefined,
  after: Mapped,
  comparison: ComparisonOptions,
): Observation[] {
  const keyOf = ({ inside, allowed }: Mismatch): string => JSON.stringify([inside, allowed]);
  const known = new Set(before && findMismatches(after, before).map(keyOf));
  // Where the base said nothing, it allowed everything already.
  const wasOpen = before !== undefined && contentOf(described(before)).kinds === 0;
  // A rule describes a converter, which may well read text as a number. So only a new kind of value counts there.
  const isRule = !after.origin.some(({ key }) => key === PIN_KEYWORD);
  const counts = ({ needsOldLimit }: Mismatch): boolean =>
    isRule
      ? before !== undefined && !wasOpen && !needsOldLimit && !retypingOf(before, after)
      : !needsOldLimit || (before !== undefined && !wasOpen);
  const mismatches = uniqueBy(findMismatches(after, after), keyOf).filter(
    (each) => !known.has(keyOf(each)) && counts(each),
  );
  const told = new Set(mismatches.map(({ inside }) => JSON.stringify(inside)));
  const hasInside =
    before !== undefined && (isContainer(after) || isAtom(after, 'variant')) && !retypingOf(before, after);
  const value = { before: before && described(before), after: described(after), unknown: undefined };
  const inside = hasInside
    ? new JsonComparer({ ...comparison, budget: comparison.budget.anew() }).compareInside(value)
    : NONE;
  const hidden = inside.filter(
    (each) =>
      'hidden' in each &&
      each.hidden &&
      !told.has(JSON.stringify(each.hidden.path)) &&
      staysUnderPin(after, before, each.hidden.path) &&
      !(
        each.hidden.after &&
        isNumberColumn(
          each.hidden.path.reduce<Mapped | undefined>((type, step) => type && columnFor(type, step), after),
        )
      ),
  );
  return [...mismatches.map((mismatch) => ({ kind: 'pin-mismatch', mismatch }) as const), ...hidden];
}

/** A field that leaves the pin too, or takes on another type there, is told as a column. */
function staysUnderPin(
  after: Mapped | undefined,
  before: Mapped | undefined,
  [step, ...rest]: readonly JsonStep[],
): boolean {
  if (!after || !before || retypingOf(before, after)) return false;
  return (
    step === undefined || !isContainer(after) || staysUnderPin(columnFor(after, step), columnFor(before, step), rest)
  );
}

/** Whatever fits such a column gives the same values in it, and what does not is a mismatch. */
function isNumberColumn(type: Mapped | undefined): boolean {
  return type?.kind === 'atom' && isNumeric(type.spark);
}

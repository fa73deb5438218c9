import { fieldNamed } from '../mapping/spark/names.js';
import type { SparkType } from '../mapping/spark/types.js';
import { INTEGER_KINDS, isAtomic, isNumeric } from '../mapping/spark/types.js';
import { groupBy, NONE, present, uniqueBy } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import type { Watch } from './watch.js';
import { EACH } from './watch.js';

/** Says that a value holds a watched column. */
export interface Mark {
  readonly watch: Watch;
  /** The way from the value down to the column. Empty when the value is the column, lies in it, or was computed from it. */
  readonly rest: readonly string[];
  readonly via: readonly string[];
  /** Absent while the value is the column's own. `folded` is in upper or lower case. */
  readonly form?: 'folded' | 'computed' | undefined;
  /** `table`: the query may be on another table. `place`: the column may lie anywhere in one that no schema declares. */
  readonly doubt?: 'table' | 'place' | undefined;
  /** A condition on the way may keep some of its values out. */
  readonly isFiltered?: boolean | undefined;
}

/** What is known of an expression. */
export interface Traced {
  readonly type: SparkType;
  readonly marks: readonly Mark[];
}

/** Spark's NullType goes with every other, and so must a type that is not known. */
export const UNTYPED: SparkType = { kind: 'void' };
/** Some atom. */
export const UNSETTLED: SparkType = { kind: 'string' };
const NUMBER_KINDS: readonly string[] = [...INTEGER_KINDS, 'double'];
export const OPAQUE: Traced = { type: UNTYPED, marks: NONE };

/** Spark converts within a family, and seldom from one to another. Text is in none, since it goes with all. */
export type Family = 'number' | 'moment' | 'boolean';

export function familyOf(type: SparkType): Family | undefined {
  if (isNumeric(type)) return 'number';
  if (type.kind === 'boolean') return 'boolean';
  return /^(date|timestamp)/.test(type.kind) ? 'moment' : undefined;
}

export function mixesFamilies(types: readonly SparkType[]): boolean {
  return new Set(present(types.map(familyOf))).size > 1;
}

export function isReached({ rest }: Mark): boolean {
  return rest.length === 0;
}

/** A column that no schema declares is taken for the event's only where a query names a field of the event in it. */
export function isHeld(mark: Mark): boolean {
  return mark.doubt !== 'place' || isReached(mark);
}

/** The type that Spark gives to a sum of numbers, or to one of them. Undefined unless all are plain numbers. */
export function widestOf(values: readonly Traced[]): SparkType | undefined {
  const ranks = values.map(({ type }) => NUMBER_KINDS.indexOf(type.kind));
  return ranks.includes(-1) ? undefined : values[ranks.indexOf(Math.max(...ranks))]?.type;
}

export function marksBelow(marks: readonly Mark[], step: string): Mark[] {
  return marks.flatMap((mark) => {
    const [next, ...rest] = mark.rest;
    if (next === undefined) return mark;
    const below =
      next === step || next === EACH || (step === EACH && mark.doubt !== 'place') ? [{ ...mark, rest }] : [];
    return mark.doubt === 'place' && mark.rest.length === mark.watch.path.length ? [mark, ...below] : below;
  });
}

function marksAbove(marks: readonly Mark[], step: string): Mark[] {
  return marks.map((mark) => ({ ...mark, rest: [step, ...mark.rest] }));
}

function distinctMarks(marks: readonly Mark[]): readonly Mark[] {
  if (marks.length < 2) return marks;
  return [...groupBy(marks, ({ watch }) => watch).values()].flatMap((alike) =>
    uniqueBy(alike, ({ rest, form, doubt }) => `${form} ${doubt} ${rest.join('.')}`),
  );
}

/** A value that depends on all of the given ones. */
export function computedFrom(values: readonly Traced[]): Traced {
  return {
    type: UNTYPED,
    marks: distinctMarks(
      values.flatMap(({ marks }) =>
        marks.filter(isHeld).map((mark): Mark => ({ ...mark, rest: NONE, form: 'computed' })),
      ),
    ),
  };
}

/** A value that is one of the given ones, as that of `coalesce` or of a union is. */
export function oneOf(values: readonly Traced[]): Traced {
  const typed = values.filter(({ type }) => type.kind !== 'void');
  const type = typed[0]?.type ?? UNTYPED;
  // Spark converts unlike atoms by rules that differ between its releases, and text goes with any of them.
  const isSettled = !isAtomic(type) || values.every((each) => each.type.kind === type.kind);
  return {
    type: isSettled ? type : (widestOf(values) ?? UNSETTLED),
    marks: distinctMarks(values.flatMap(({ marks }) => marks)),
  };
}

export function arrayOfValue({ type, marks }: Traced): Traced {
  return { type: { kind: 'array', element: type, containsNull: true }, marks: marksAbove(marks, EACH) };
}

export function mapOfValue({ type, marks }: Traced): Traced {
  return { type: { kind: 'map', key: UNTYPED, value: type, valueContainsNull: true }, marks: marksAbove(marks, EACH) };
}

export function structOfValues(fields: readonly { name: string; value: Traced }[]): Traced {
  // Each `struct(s AS a, s AS b)` doubles the marks, so a short chain of them would fill the memory.
  if (fields.reduce((count, { value }) => count + value.marks.length, 0) > LIMITS.expandedColumns / 4)
    throw new DriftError('it builds a struct with too many fields');
  return {
    type: { kind: 'struct', fields: fields.map(({ name, value }) => ({ name, type: value.type, nullable: true })) },
    marks: fields.flatMap(({ name, value }) => marksAbove(value.marks, name)),
  };
}

/** An element of an array or a value of a map. Undefined for a type that has none. */
export function elementOfValue({ type, marks }: Traced): Traced | undefined {
  const inner =
    type.kind === 'array' ? type.element : type.kind === 'map' ? type.value : type.kind === 'void' ? type : undefined;
  return inner && { type: inner, marks: marksBelow(marks, EACH) };
}

/** `value.name`, which gives an array on an array of structs. Where Spark refuses it, the type is undefined. */
export function fieldOfValue(value: Traced, name: string): { type: SparkType | undefined; marks: readonly Mark[] } {
  const { type } = value;
  if (type.kind === 'map') return elementOfValue(value) as Traced;
  if (type.kind === 'array' && type.element.kind !== 'map' && type.element.kind !== 'array') {
    const field = fieldOfValue(elementOfValue(value) as Traced, name);
    return field.type ? arrayOfValue({ ...field, type: field.type }) : field;
  }
  const inner = type.kind === 'struct' ? fieldNamed(type.fields, name)?.type : type.kind === 'void' ? type : undefined;
  return { type: inner, marks: marksBelow(value.marks, name) };
}

/** The marks of the columns that a value is, and was not merely computed from. */
export function ownMarks({ marks }: Traced): Mark[] {
  return marks.filter((mark) => isReached(mark) && mark.form !== 'computed');
}

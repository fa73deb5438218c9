import { fieldNamed } from '../mapping/spark/names.js';
import type { SparkType } from '../mapping/spark/types.js';
import { isAtomic } from '../mapping/spark/types.js';
import { groupBy, NONE, uniqueBy } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { formatCount } from '../support/wording.js';
import type { Token } from './queries/tokens.js';
import type { Watch, WatchedTable } from './watch.js';
import { EACH } from './watch.js';

/** Says that a value holds a watched column. */
export interface Mark {
  readonly watch: Watch;
  /** The way from the value down to the column. Empty when the value is the column, lies in it, or was computed from it. */
  readonly rest: readonly string[];
  readonly via: readonly string[];
}

/** What is known of an expression. */
export interface Traced {
  readonly type: SparkType;
  readonly marks: readonly Mark[];
}

/** Spark's NullType goes with every other, and so must a type that is not known. */
export const UNTYPED: SparkType = { kind: 'void' };
export const OPAQUE: Traced = { type: UNTYPED, marks: NONE };

export function isReached({ rest }: Mark): boolean {
  return rest.length === 0;
}

export function marksBelow(marks: readonly Mark[], step: string): Mark[] {
  return marks.flatMap((mark) => {
    const [next, ...rest] = mark.rest;
    if (next === undefined) return mark;
    return next === step || next === EACH || step === EACH ? { ...mark, rest } : [];
  });
}

function marksAbove(marks: readonly Mark[], step: string): Mark[] {
  return marks.map((mark) => ({ ...mark, rest: [step, ...mark.rest] }));
}

function distinctMarks(marks: readonly Mark[]): Mark[] {
  return [...groupBy(marks, ({ watch }) => watch).values()].flatMap((alike) =>
    uniqueBy(alike, ({ rest }) => rest.join('.')),
  );
}

/** A value that depends on all of the given ones. */
export function computedFrom(values: readonly Traced[]): Traced {
  return {
    type: UNTYPED,
    marks: distinctMarks(values.flatMap(({ marks }) => marks.map((mark) => ({ ...mark, rest: NONE })))),
  };
}

/** A value that is one of the given ones, as that of `coalesce` or of a union is. */
export function oneOf(values: readonly Traced[]): Traced {
  const typed = values.filter(({ type }) => type.kind !== 'void');
  const type = typed[0]?.type ?? UNTYPED;
  // Spark converts unlike atoms by rules that differ between its releases, and text goes with any of them.
  const isSettled = !isAtomic(type) || values.every((each) => each.type.kind === type.kind);
  return { type: isSettled ? type : { kind: 'string' }, marks: distinctMarks(values.flatMap(({ marks }) => marks)) };
}

export function arrayOfValue({ type, marks }: Traced): Traced {
  return { type: { kind: 'array', element: type, containsNull: true }, marks: marksAbove(marks, EACH) };
}

export function mapOfValue({ type, marks }: Traced): Traced {
  return { type: { kind: 'map', key: UNTYPED, value: type, valueContainsNull: true }, marks: marksAbove(marks, EACH) };
}

export function structOfValues(fields: readonly { name: string; value: Traced }[]): Traced {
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

export interface Use {
  readonly mark: Mark;
  readonly line: number;
}

/** What one statement does with the watched columns, as the tables are at one moment. */
export class Trace {
  readonly uses: Use[] = [];
  /** Uses by a name that a table with unknown columns may have as well. */
  readonly possibleUses: Use[] = [];
  /** By the token or the part of the query that Spark refuses. */
  readonly refusals = new Map<object, readonly Use[]>();
  /** The names that lead into a table with unknown columns. */
  readonly looseNames: Token[] = [];
  /** The names that lead nowhere. */
  readonly strayNames: Token[] = [];
  /** The watched tables that it names. */
  readonly tables = new Set<WatchedTable>();
  /** Why one of its tables may be a watched one, or pass one on. */
  doubt: string | undefined;
  private work = 0;

  /** Naming a struct, or counting an array, depends on nothing that is inside it. */
  touch({ marks }: Traced, line: number): void {
    this.use({ marks: marks.filter(isReached) }, line);
  }

  use({ marks }: Pick<Traced, 'marks'>, line: number): void {
    this.spend(marks.length);
    for (const mark of marks) this.uses.push({ mark, line });
  }

  /** `marks` are those of the value at fault. Only what changes a table's shape can be to blame. */
  refuse(site: object, line: number, marks: readonly Mark[]): void {
    const blamed = marks.filter((mark) => isReached(mark) && mark.watch.change !== 'other');
    this.refusals.set(site, [...(this.refusals.get(site) ?? NONE), ...blamed.map((mark) => ({ mark, line }))]);
  }

  spend(steps: number): void {
    this.work += steps + 1;
    if (this.work > LIMITS.workPerStatement)
      throw new DriftError(`it takes more than the limit of ${formatCount(LIMITS.workPerStatement)} steps`);
  }
}

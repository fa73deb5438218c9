import type { SparkType } from '../mapping/spark/types.js';
import { groupBy, NONE, unique } from '../support/collections.js';
import type { NameScope } from './names.js';
import type { Token } from './queries/tokens.js';
import type { Mark, Traced } from './values.js';
import { isReached, marksBelow, UNTYPED } from './values.js';
import { EACH } from './watch.js';

export interface Output {
  readonly name: string;
  readonly value: Traced;
  /** The table or alias that may stand before its name. */
  readonly qualifier: readonly string[];
  /** Where a query selected it. */
  readonly line: number;
  /**
   * `gone`: the change takes it away, and it is kept to show what a name used to mean.
   * `hidden`: a key of `USING`, which only a qualified name reaches.
   * `undeclared`: it stands for the columns that a watched table may have beside those of its schemas.
   */
  readonly state?: 'gone' | 'hidden' | 'undeclared' | undefined;
  /** The renames or the addition that gave its table this name. */
  readonly namedBy?: readonly Mark[];
}

/** The columns that a part of a query gives. */
export interface Relation {
  readonly columns: readonly Output[];
  /** The qualifier of each table in it that may have further columns. */
  readonly open: readonly (readonly string[])[];
  /** For a DataFrame: the columns that it was selected from, which a filter or a sort still finds. */
  readonly behind?: NameScope | undefined;
}

export const NO_COLUMNS: Relation = { columns: NONE, open: NONE };
export const UNKNOWN_COLUMNS: Relation = { columns: NONE, open: [NONE] };

export function visibleColumns({ columns }: Relation): Output[] {
  return columns.filter(({ state }) => !state);
}

/** The changes for which two relations no longer have the same number of columns. */
export function changesInCount(shorter: Relation, longer: Relation): Mark[] {
  const added = visibleColumns(longer).flatMap(({ value }) =>
    value.marks.filter((mark) => mark.watch.change === 'addition' && isReached(mark)),
  );
  return [...removalsIn(shorter), ...added];
}

/** The removals that leave a relation with fewer columns. */
export function removalsIn({ columns }: Relation): Mark[] {
  return columns.flatMap(({ state, value }) =>
    state === 'gone' ? value.marks.filter(({ watch }) => watch.change === 'removal') : [],
  );
}

export function sideBySide(left: Relation, right: Relation): Relation {
  return { columns: [...left.columns, ...right.columns], open: [...left.open, ...right.open] };
}

export function qualified({ columns, open }: Relation, qualifier: readonly string[]): Relation {
  return {
    columns: columns.filter(({ state }) => state !== 'hidden').map((column) => ({ ...column, qualifier })),
    open: open.length > 0 ? [qualifier] : NONE,
  };
}

export function hasQualifier(qualifier: readonly string[], written: readonly Token[]): boolean {
  return written.every(({ text }, index) => text === qualifier[index + qualifier.length - written.length]);
}

/** The fields of a struct as columns, with a `gone` one for each that the change takes away. */
export function columnsOfStruct(value: Traced, line: number): Relation {
  const { type, marks } = value;
  if (type.kind !== 'struct') return UNKNOWN_COLUMNS;
  const names = new Set(type.fields.map(({ name }) => name.toLowerCase()));
  const byName = groupBy(marks, ({ rest, doubt }) => (doubt === 'place' ? undefined : rest[0]));
  const leaving = marks.filter(
    ({ rest, watch, doubt }) =>
      rest.length === 1 &&
      doubt !== 'place' &&
      !names.has(rest[0] as string) &&
      /^(removal|rename)$/.test(watch.change),
  );
  const column = (name: string, own: SparkType): Output => ({
    name,
    value: {
      type: own,
      marks: marksBelow(
        [undefined, EACH, name].flatMap((key) => byName.get(key) ?? []),
        name,
      ),
    },
    qualifier: NONE,
    line,
    namedBy: [
      ...leaving.filter(({ watch }) => watch.newName === name),
      ...(byName.get(name) ?? NONE).filter(({ watch, rest }) => watch.change === 'addition' && rest.length === 1),
    ].map((mark) => ({ ...mark, rest: NONE })),
  });
  const gone = unique(leaving.map(({ rest }) => rest[0] as string)).map(
    (name): Output => ({ ...column(name, UNTYPED), state: 'gone' }),
  );
  return {
    columns: [...type.fields.map((field) => column(field.name.toLowerCase(), field.type)), ...gone],
    open: NONE,
  };
}

import type { Moment } from '../diff/column-types.js';
import { tryExpand } from '../mapping/expand.js';
import type { SparkType, StructField, StructType } from '../mapping/spark/types.js';
import { isAtomic } from '../mapping/spark/types.js';
import type { Schema } from '../project/inventory/schema.js';
import { mapProjectSchema } from '../project/inventory/schema.js';
import type { Placement } from '../project/tables/placement.js';
import { tableAround } from '../project/tables/placement.js';
import { groupBy, NONE, uniqueBy } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import type { Output, Relation } from './relation.js';
import { columnsOfStruct } from './relation.js';
import type { Mark } from './values.js';
import { isReached, OPAQUE, UNTYPED } from './values.js';
import type { Watch } from './watch.js';
import { EACH, partsOfTable } from './watch.js';

/** A table that a change touches. */
export interface WatchedTable {
  readonly name: readonly string[];
  readonly watches: readonly Watch[];
  readonly columns: Readonly<Record<Moment, Relation>>;
  /** The marks of the whole table, which a query has to do with by naming it. */
  readonly whole: readonly Mark[];
}

/** One schema of a table, with the columns that are watched in it. */
export interface WatchedEvent {
  /** Undefined where it has no columns, or they are not known. */
  readonly before: StructType | undefined;
  readonly after: StructType | undefined;
  /** Empty where its fields are the table's own columns. */
  readonly placements: readonly Placement[];
  readonly watches: readonly Watch[];
}

export function columnsOfSchema(schema: Schema | undefined): StructType | undefined {
  const type = schema && orUndefined(() => tryExpand(mapProjectSchema(schema).root.type, [], LIMITS.expandedColumns));
  return type?.kind === 'struct' ? type : undefined;
}

/** `stored` is the table's snapshot, which shows its further columns. */
export function watchedTable(
  name: string,
  events: readonly WatchedEvent[],
  stored: StructType | undefined,
): WatchedTable {
  const [before, after] = (['before', 'after'] as const).map((moment) => {
    const types = events.flatMap((event) => {
      const type = event[moment];
      return event.placements.length === 0
        ? (type ?? [])
        : event.placements.flatMap((placement) =>
            type || placement.as === 'json' ? tableAround(type, placement) : [],
          );
    });
    return types.length > 0 ? (types.reduce<SparkType>(merged, types[0] as StructType) as StructType) : undefined;
  });
  const declared = new Set(
    [before, after].flatMap((type) => type?.fields.map((field) => field.name.toLowerCase()) ?? []),
  );
  const extras = [...(stored?.fields ?? NONE).entries()].filter(([, field]) => !declared.has(field.name.toLowerCase()));
  const isPlaced = events.some(({ placements }) => placements.length > 0);
  const plain = events
    .flatMap(({ placements, watches }) => (placements.length > 0 ? [] : watches))
    .filter((watch) => !watch.wantsOnlyHarm && watch.path.length > 0);
  const guesses = plain.flatMap((watch) =>
    uniqueBy([watch.path, watch.keys], String).map((rest): Mark => ({ watch, rest, via: NONE, doubt: 'place' })),
  );
  const mayHoldEvent = new Set(
    extras.flatMap(([, { name: own, type }]) =>
      !isAtomic(type) || /^(string|variant|binary)$/.test(type.kind) ? own.toLowerCase() : [],
    ),
  );
  const relationAt = (moment: Moment, type: StructType | undefined): Relation => {
    const marks = events.flatMap((event) => marksOf(event, moment));
    const whole =
      isPlaced || type ? { kind: 'struct' as const, fields: withExtras(type?.fields ?? NONE, extras) } : UNTYPED;
    const { columns, open } = columnsOfStruct({ type: whole, marks }, 1);
    const undeclared: Output = {
      name: '',
      value: { ...OPAQUE, marks: guesses },
      qualifier: NONE,
      line: 1,
      state: 'undeclared',
    };
    return {
      columns: [
        ...columns.map((column) =>
          mayHoldEvent.has(column.name)
            ? { ...column, value: { ...column.value, marks: [...column.value.marks, ...guesses] } }
            : column,
        ),
        ...(guesses.length > 0 ? [undeclared] : NONE),
      ],
      open: isPlaced && !stored ? [NONE] : open,
    };
  };
  const all = events.flatMap((event) => marksOf(event, 'before'));
  return {
    name: partsOfTable(name),
    watches: events.flatMap(({ watches }) => watches),
    columns: { before: relationAt('before', before), after: relationAt('after', after) },
    whole: isPlaced || before ? all.filter(isReached) : all,
  };
}

function marksOf({ placements, watches }: WatchedEvent, moment: Moment): Mark[] {
  return watches.flatMap((watch): Mark[] => {
    if (moment === 'before' && watch.change === 'addition') return [];
    const path = moment === 'before' ? watch.path : watch.newPath;
    if (placements.length === 0) return [{ watch, rest: path, via: NONE }];
    return placements.map(({ column, as }) => {
      const inside = as === 'json' ? watch.keys : as === 'array' && path.length > 0 ? [EACH, ...path] : path;
      return { watch, rest: [...column.map((step) => step.toLowerCase()), ...inside], via: NONE };
    });
  });
}

/** Each further column stands where the snapshot has it. */
function withExtras(
  fields: readonly StructField[],
  extras: readonly (readonly [number, StructField])[],
): StructField[] {
  const all: StructField[] = [];
  let next = 0;
  for (const [index, field] of extras) {
    while (all.length < index && next < fields.length) all.push(fields[next++] as StructField);
    all.push(field);
  }
  return [...all, ...fields.slice(next)];
}

function merged(first: SparkType, second: SparkType): SparkType {
  if (first.kind === 'array' && second.kind === 'array')
    return { ...first, element: merged(first.element, second.element) };
  if (first === second || first.kind !== 'struct' || second.kind !== 'struct') return first;
  const byName = groupBy([...first.fields, ...second.fields], ({ name }) => name.toLowerCase());
  return {
    ...first,
    fields: [...byName.values()].map((alike) => ({
      ...(alike[0] as StructField),
      type: alike.map(({ type }) => type).reduce(merged),
    })),
  };
}

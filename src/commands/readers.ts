import type { Step } from '../diff/change.js';
import { deprecationOf, sunsetAbove } from '../diff/deprecation.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import { isContainer, keyOf, reenters, slotsOf } from '../mapping/graph.js';
import { quoteName } from '../mapping/spark/names.js';
import type { SparkType, StructType } from '../mapping/spark/types.js';
import { mapProjectSchema, placeOf } from '../project/inventory/schema.js';
import type { BothSides } from '../project/sides/sides.js';
import { Snapshots } from '../project/tables/snapshots.js';
import type { QueryEvidence, ReaderRequest } from '../readers/evidence.js';
import { findEvidence } from '../readers/evidence.js';
import type { Watch } from '../readers/watch.js';
import { EACH, mayBeSameTable, partsOfTable } from '../readers/watch.js';
import type { WatchedEvent } from '../readers/watched-table.js';
import { columnsOfSchema, watchedTable } from '../readers/watched-table.js';
import type { Reader, UnresolvedUse } from '../rules/finding.js';
import { isHarmed } from '../rules/finding.js';
import { groupBy, NONE, present } from '../support/collections.js';
import type { Place } from '../support/errors.js';
import { DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggest.js';
import { code } from '../support/wording.js';
import type { Survey } from './list/survey.js';

/** The queries on a table or on one of its columns. */
export interface ColumnReaders {
  readonly table: string;
  /** Empty for the whole table. */
  readonly column: string;
  /** For a deprecated field: the day from which it may go, or null if it has none. */
  readonly sunset?: string | null;
  /** For a deprecated field, only those that would stop its removal. */
  readonly readers: readonly Reader[];
  readonly unresolvedUses: readonly UnresolvedUse[];
}

export interface ReaderListing {
  readonly version: 1;
  readonly searched: number;
  readonly columns: readonly ColumnReaders[];
}

export interface ReaderQuestion {
  readonly table?: string | undefined;
  readonly column?: string | undefined;
  /** Asks for each deprecated field, of all tables unless one is named. */
  readonly deprecated?: boolean | undefined;
}

/** A column whose readers are asked for. */
interface Asked {
  readonly watch: Watch;
  readonly column: string;
  readonly sunset?: string | null;
}

/** Says who reads a table or a column, with no change at hand. */
export async function listReaders(
  { side, schemas, tables: names }: Survey,
  sides: BothSides,
  question: ReaderQuestion,
  request: ReaderRequest,
): Promise<ReaderListing> {
  const { table, column, deprecated = false } = question;
  if (deprecated ? column !== undefined : table === undefined)
    throw new DriftError('name a table and perhaps a column, or ask for the deprecated fields');
  if (names.isEmpty)
    throw new DriftError('no table has a name. Give each schema its table under `tables` in the config file');
  const snapshots = new Snapshots([side]);
  await snapshots.load();
  const byName = groupBy(schemas, (schema) => names.nameOf(placeOf(schema))?.toLowerCase());
  const known = present([...byName.keys()]);
  const fitting =
    table === undefined ? known : known.filter((name) => mayBeSameTable(partsOfTable(table), partsOfTable(name)));
  if (table !== undefined && fitting.length === 0)
    throw new DriftError(`\`tables\` gives no schema the table ${code(table)}.${suggestion(table, known)}`);
  const asked: (Asked & { readonly table: string })[] = [];
  const watched = fitting.map((name) => {
    const stored = snapshots.of(name)?.type;
    const events = (byName.get(name) ?? NONE).map((schema): WatchedEvent => {
      const [before, placements] = [columnsOfSchema(schema), names.placementsOf(schema, stored)];
      const root = mapProjectSchema(schema).root;
      const own = (
        deprecated
          ? deprecatedIn(root, NONE)
          : present([
              columnNamed(root, column) ??
                columnNamed(
                  root,
                  column
                    ?.split('.')
                    .slice(placements[0]?.column.length ?? 0)
                    .join('.') || column,
                ),
            ])
      ).filter((each) => !asked.some((other) => other.table === name && other.column === each.column));
      const watches = own.map(({ watch }) => ({ ...watch, leavesJson: deprecated && placements[0]?.as === 'json' }));
      asked.push(...own.map((each, index) => ({ ...each, table: name, watch: watches[index] as Watch })));
      return { before, after: before, placements, watches };
    });
    const gone = deprecated ? events.flatMap(({ watches }) => watches.map(({ path }) => path)) : NONE;
    return watchedTable(
      name,
      events.map((event) => ({ ...event, after: event.before && (gone.reduce(without, event.before) as StructType) })),
      stored,
    );
  });
  if (column !== undefined && asked.length === 0)
    throw new DriftError(`no schema of ${code(table ?? '')} has the column ${code(column)}`);
  const found = await findEvidence(watched, snapshots, sides, request);
  const columns = asked.map(({ watch, ...told }): ColumnReaders => {
    const { readers, suspects, unresolvedUses, unsearched } = found.get(watch) as QueryEvidence;
    const holdsUp = (reader: Reader): boolean => isHarmed(reader) || suspects.some(({ file }) => file === reader.file);
    const stops = ({ file }: Place): boolean => [...suspects, ...unsearched].some((each) => each.file === file);
    return {
      ...told,
      readers: deprecated ? readers.filter(holdsUp) : readers,
      unresolvedUses: deprecated ? unresolvedUses.filter(stops) : unresolvedUses,
    };
  });
  return { version: 1, searched: [...found.values()][0]?.searched ?? 0, columns };
}

/** `slots` lead from the root to the column, and `inside` on into its JSON text. */
function askedFor(slots: readonly Slot[], change: Watch['change'], inside: readonly string[] = NONE): Asked {
  const stepsBy = (nameOf: (slot: Slot) => string): string[] => [
    ...slots.map((slot) => nameOf(slot).toLowerCase() || EACH),
    ...inside,
  ];
  const path = stepsBy(({ name }) => name);
  const column = [
    ...slots.map(({ name }, index) =>
      name ? quoteName(name) : slots[index - 1]?.type.kind === 'map' ? 'value' : 'element',
    ),
    ...inside,
  ].join('.');
  return { watch: { path, newPath: path, keys: stepsBy(keyOf), change }, column };
}

/** As in a query, `items.price` may leave out the `element` of an array. */
function columnNamed(root: Slot, column: string | undefined): Asked | undefined {
  const parts = column === undefined ? [] : partsOfTable(column);
  const slots: Slot[] = [];
  for (let parent = root; parts.length > 0 && slots.length < LIMITS.nesting; parent = slots.at(-1) as Slot) {
    if (!isContainer(parent.type)) return parent.type.content ? askedFor(slots, 'other', parts) : undefined;
    const child = slotsOf(parent.type).find(
      (slot) => slot.name === '' || [slot.name, keyOf(slot)].some((name) => name.toLowerCase() === parts[0]),
    );
    if (!child) return undefined;
    if (child.name !== '' || parts[0] === 'element' || parts[0] === 'value') parts.shift();
    slots.push(child);
  }
  return askedFor(slots, 'other');
}

function deprecatedIn(slot: Slot, above: readonly Slot[], seen = new Set<Mapped>()): Asked[] {
  const path = [...above, slot];
  const steps = path.map((before): Step => ({ kind: 'field', name: before.name, before, after: undefined }));
  const sunset = sunsetAbove({ path: steps, before: slot.type, after: undefined, more: false }) ?? null;
  if (deprecationOf(slot) || sunset) return [{ ...askedFor(path.slice(1), 'removal'), sunset }];
  if (seen.has(slot.type) || above.some((each) => reenters(slot.type, each))) return [];
  const found = slotsOf(slot.type).flatMap((child) => deprecatedIn(child, path, seen));
  // A shared definition with nothing deprecated in it needs no second look.
  if (found.length === 0) seen.add(slot.type);
  return found.slice(0, LIMITS.repeatedPaths);
}

function without(type: SparkType, [step, ...rest]: readonly string[]): SparkType {
  if (type.kind === 'array') return { ...type, element: without(type.element, rest) };
  if (type.kind === 'map') return { ...type, value: without(type.value, rest) };
  if (type.kind !== 'struct') return type;
  return {
    ...type,
    fields: type.fields.flatMap((field) =>
      field.name.toLowerCase() !== step ? field : rest.length > 0 ? { ...field, type: without(field.type, rest) } : [],
    ),
  };
}

import { retypingOf } from '../../diff/retyping.js';
import { everyColumn, sameType } from '../../mapping/compare-types.js';
import type { Mapped } from '../../mapping/graph.js';
import { isUnknown } from '../../mapping/graph.js';
import { typeAt } from '../../mapping/spark/types.js';
import { getOrCreate, groupBy, lazy, NONE, present, unique } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import type { Schema } from '../inventory/schema.js';
import { idOf, isCompared, mapProjectSchema, placeOf } from '../inventory/schema.js';
import { declaredIdOf } from '../pairing/evidence.js';
import type { Pairs } from '../pairing/find-pairs.js';
import { signatureOf } from '../pairing/likeness.js';
import type { Pair } from '../pairing/pairer.js';
import { placeOfPair } from '../pairing/pairer.js';
import { areVersions } from '../pairing/version-names.js';
import { filesSharingTable, followVersions, olderVersions } from './lineages.js';
import { formerPlaceOf, isSameTable } from './moves.js';
import type { Placement } from './placement.js';
import { eventIn } from './placement.js';
import type { SavedSnapshot, Snapshots } from './snapshots.js';
import type { TableSchema } from './table.js';
import { Table } from './table.js';
import type { BothTableNames } from './table-names.js';
import { NamedSchemas } from './table-names.js';

/** Knows which schemas share a table: those that `tables` gives one name, and the versions or copies of one schema. */
export class Tables {
  private readonly byNewId = lazy(
    () => new Map(this.found.pairs.flatMap((pair) => (pair.after ? [[idOf(pair.after), pair]] : []))),
  );
  /** By the id of each schema in the files that have been followed. */
  private readonly lineages = new Map<string, Table>();
  private readonly followed = new Set<string>();
  private readonly named = new Map<string, Table>();
  private readonly copies = new Map<Table | string, ReadonlyMap<string | undefined, Schema[]>>();

  private readonly atBase = lazy(() => new NamedSchemas(this.found.base, this.names.base));
  private readonly atHead = lazy(() => new NamedSchemas(this.found.head, this.names.head));
  private readonly carriedOn = lazy(
    () =>
      new Map(
        this.found.pairs.flatMap((pair) =>
          pair.before && pair.after && !pair.before.step ? [[idOf(pair.before), pair]] : [],
        ),
      ),
  );

  constructor(
    private readonly found: Pairs,
    readonly names: BothTableNames,
    readonly snapshots: Snapshots,
    /** Only these are evidence, since a change can bring any snapshot that it likes. */
    readonly baseSnapshots: Snapshots,
  ) {}

  /** What the head's `tables` calls it. For a schema that is gone, what the base's did comes first. */
  nameOf(pair: Pair): string | null {
    return (
      (pair.after && !pair.majorsShare ? null : this.formerNameOf(pair)) ?? this.names.head.nameOf(placeOfPair(pair))
    );
  }

  /** The same with the column that holds the event, if one does. */
  homeOf(pair: Pair): string | null {
    return (
      (pair.after && !pair.majorsShare ? null : this.formerHomeOf(pair)) ?? this.names.head.homeOf(placeOfPair(pair))
    );
  }

  formerHomeOf({ before }: Pair): string | null {
    return before ? this.names.base.homeOf(formerPlaceOf(before)) : null;
  }

  placementsOf(pair: Pair, snapshots = this.snapshots): Placement[] {
    const names = pair.after && this.names.head.nameOf(placeOfPair(pair)) !== null ? this.names.head : this.names.base;
    return names.placementsOf(
      (pair.after ?? pair.before) as Schema,
      orUndefined(() => snapshots.of(this.nameOf(pair)))?.type,
    );
  }

  formerNameOf({ before }: Pair): string | null {
    return before ? this.names.base.nameOf(formerPlaceOf(before)) : null;
  }

  /** On either side, so that taking a key out of `tables` does not make a fragment of a table. */
  isNamed(pair: Pair): boolean {
    return (this.nameOf(pair) ?? this.formerNameOf(pair)) !== null;
  }

  /** The same for all schemas of one table. */
  keyOf(pair: Pair): unknown {
    return this.nameOf(pair)?.toLowerCase() ?? this.sharedBy(pair)[0] ?? pair;
  }

  /** Whether `tables` gives the new schema another table than the one that it is compared with. */
  changesTable(pair: Pair): boolean {
    const [from, to] = [
      this.names.head.nameOf(pair.before ? formerPlaceOf(pair.before) : { file: '' }),
      this.nameOf(pair),
    ];
    return pair.before !== undefined && from !== null && to !== null && from !== to;
  }

  /** The part of the table's snapshot that has the schema's fields. */
  snapshotOf(pair: Pair, snapshots = this.snapshots): SavedSnapshot | undefined {
    return eventIn(snapshots.of(this.nameOf(pair)), this.placementsOf(pair, snapshots));
  }

  isTaken(name: string): boolean {
    return this.snapshots.has(name) || this.names.head.spellsOut(name.toLowerCase()) || this.atHead().has(name);
  }

  wasAtBase(path: string): boolean {
    return this.found.base.side.has(path);
  }

  /** The tables in which the new schema has company. Earlier versions count also where `tables` names only the latest. */
  sharedBy(pair: Pair): Table[] {
    const schema = (pair.after ?? pair.before) as Schema;
    return present([this.lineageOf(schema), this.namedTable(this.homeOf(pair))]).filter(({ members }) =>
      members.some(({ id }) => id !== idOf(schema)),
    );
  }

  /** Where the base's `tables` put a schema of the head. */
  homeAtBase(schema: Schema): string | null {
    const pair = this.byNewId().get(idOf(schema));
    return pair ? this.formerHomeOf(pair) : this.names.base.homeOf(placeOf(schema));
  }

  /** Whether a schema of the pair's table had a column at the base, or the table's snapshot has it. */
  hadColumn(pair: Pair, names: readonly string[], snapshots = this.snapshots): boolean {
    const stored = this.snapshotOf(pair, snapshots)?.type;
    const isInSnapshot =
      stored !== undefined &&
      typeAt(
        stored,
        names.map((name) => name || 'element'),
      ) !== undefined;
    return (
      isInSnapshot || this.sharedBy(pair).some((table) => table.schemasWith(names).some(({ member }) => member.isOld))
    );
  }

  /** Whether the head has a later version of a removed schema, in the same table, that can read all its columns. */
  keepsLaterVersionOf(removed: Pair): boolean {
    const gone = removed.before as Schema;
    const later = gone.step ? NONE : (this.lineageOf(gone)?.laterThan(gone) ?? NONE);
    const isInTable = (schema: Schema): boolean =>
      this.homeOf(removed) === null || isSameTable(this.homeOf(removed), this.names.head.homeOf(placeOf(schema)));
    return later.some(
      (schema) =>
        schema.side === this.found.head.side && isCompared(schema) && isInTable(schema) && hasColumnsOf(gone, schema),
    );
  }

  /** Whether the table of a removed file keeps a schema with the same columns. A file with the same `$id` is a copy too. */
  keepsEqualOf(removed: Pair): boolean {
    const { step, ...old } = removed.before as Schema;
    const gone = { ...old, path: step ? old.file : old.path };
    const { head } = this.found;
    const id = this.found.versions && gone.pointer === '' ? declaredIdOf(gone) : undefined;
    const claimants = (): Schema[] =>
      head
        .take(unique(head.side.store.claimants(id ?? '').map(({ file }) => file)))
        .filter(
          (each) =>
            declaredIdOf(each) === id && [null, this.names.head.nameOf(placeOf(each))].includes(this.nameOf(removed)),
        );
    return present([...this.sharedBy({ ...removed, before: gone }), id]).some((source) => {
      const all = (): Schema[] =>
        typeof source === 'string' ? claimants() : source.members.map(({ schema }) => schema);
      const bySignature = getOrCreate(this.copies, source, () =>
        groupBy(
          all().filter((each) => isCompared(each) && (each.side === head.side || this.carriedOn().has(idOf(each)))),
          signatureOf,
        ),
      );
      // A schema that a new version of its file leaves out is still in the old version, and is removed all the same.
      return bySignature
        .get(signatureOf(gone))
        ?.some(
          (kept) =>
            idOf(kept) !== idOf(gone) &&
            !(gone.pointer && areVersions(kept.path, removed.file)) &&
            haveSameType(gone, kept),
        );
    });
  }

  /** A schema that has left the table comes first, as its rows are still there. */
  private namedTable(name: string | null): Table | undefined {
    if (name === null || !this.found.versions) return undefined;
    return getOrCreate(this.named, name.toLowerCase(), () => {
      const current = this.atHead().of(name);
      const ids = new Set(current.map(idOf));
      const gone = this.atBase()
        .of(name)
        .filter((schema) => !ids.has(idOf(this.carriedOn().get(idOf(schema))?.after ?? schema)));
      const former = gone.map((schema) => ({ id: idOf(schema), schema, isOld: true, isCurrent: true }));
      return new Table([...former, ...this.tableOf(current).members]);
    });
  }

  private lineageOf(schema: Schema): Table | undefined {
    if (!this.followed.has(schema.path)) {
      const files = this.found.versions ? filesSharingTable(schema, this.found.versions) : NONE;
      if (files.length < 2) return schema.earlier ? this.tableOf([schema]) : undefined;
      const lists = files.map(({ inventory, path }) => inventory.take([path], () => schema.path));
      for (const { path } of files) this.followed.add(path);
      for (const lineage of followVersions(lists).flatMap((all) => this.splitByName(all))) {
        const table = this.tableOf(lineage);
        for (const member of lineage) this.lineages.set(idOf(member), table);
      }
    }
    return this.lineages.get(idOf(schema));
  }

  /** Versions to which `tables` gives different names have different tables. */
  private splitByName(lineage: readonly Schema[]): (readonly Schema[])[] {
    const byName = groupBy(lineage, (schema) => this.names.head.homeOf(placeOf(schema))?.toLowerCase());
    return byName.size - Number(byName.has(undefined)) > 1 ? [...byName.values()] : [lineage];
  }

  private tableOf(schemas: readonly Schema[]): Table {
    const members = schemas.flatMap((schema): TableSchema[] => {
      const id = idOf(schema);
      const pair = this.byNewId().get(id);
      const old = pair?.status === 'versioned' ? undefined : pair?.before;
      // A registry's versions that came with the change are no part of the table's past.
      const past = olderVersions(present([schema, old])).filter(
        ({ version = 0 }) => !pair || version <= (pair.before?.version ?? 0),
      );
      const inRegistry = past.map((each) => ({
        id: `${id} ${each.version}`,
        schema: each,
        isOld: true,
        isCurrent: true,
      }));
      return [
        ...inRegistry,
        ...(old ? [{ id, schema: old, isOld: true, isCurrent: false }] : []),
        { id, schema, isOld: !pair, isCurrent: true },
      ];
    });
    return new Table(members);
  }
}

function hasColumnsOf(old: Schema, later: Schema): boolean {
  const compare = (): boolean => {
    const { root, budget } = mapProjectSchema(old);
    const holds = (first: Mapped, second: Mapped): boolean =>
      !isUnknown(first) && (retypingOf(first, second) ?? 'type-widened') === 'type-widened';
    return everyColumn(root.type, mapProjectSchema(later).root.type, budget, holds);
  };
  return orUndefined(compare) === true;
}

function haveSameType(first: Schema, second: Schema): boolean {
  const compare = (): boolean => {
    const { root, budget } = mapProjectSchema(first);
    return sameType(root.type, mapProjectSchema(second).root.type, budget);
  };
  return orUndefined(compare) === true;
}

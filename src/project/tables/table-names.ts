import { folderOf } from '../../documents/revisions/paths.js';
import { joinTableName, tableNameParts } from '../../mapping/spark/table-name.js';
import type { StructType } from '../../mapping/spark/types.js';
import { groupBy, lazy, NONE, present } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import type { Config } from '../config/config.js';
import type { PlaceholderValues } from '../config/globs.js';
import { literalSegments, splitSelector, tableTemplate, WordIndex } from '../config/globs.js';
import type { TableWithColumn } from '../config/keys.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Address, Schema } from '../inventory/schema.js';
import { isCompared, placeOf } from '../inventory/schema.js';
import { sortedByVersion } from '../pairing/version-names.js';
import type { BothSides } from '../sides/sides.js';
import type { Placement } from './placement.js';
import { igluColumnOf, snowplowPlacements } from './placement.js';
import { SchemaPattern, wordsOf } from './schema-pattern.js';

interface TableEntry {
  readonly pattern: SchemaPattern;
  readonly placement: Placement | undefined;
  readonly isSnowplow: boolean;
  fill(values: PlaceholderValues): string[];
}

/** Applies `tables`, where the first key that matches a schema decides. */
export class TableNames {
  private readonly entries: readonly TableEntry[];
  private readonly index: WordIndex<TableEntry>;
  private readonly byFile: WordIndex<TableEntry>;
  private readonly literalNames = lazy(
    () => new Set(this.entries.map(({ fill }) => joinTableName(fill({})).toLowerCase())),
  );

  /** The keys of an earlier config come first. */
  constructor(...configs: readonly Config[]) {
    this.entries = configs.flatMap(({ policy, options, file }) =>
      Object.entries(policy.tables).map(([key, table]) => {
        const { name, column, as = 'struct' }: TableWithColumn = typeof table === 'string' ? { name: table } : table;
        return {
          pattern: new SchemaPattern(key, folderOf(file ?? '')),
          placement: column === undefined ? undefined : { column: tableNameParts(column), as },
          isSnowplow: options.mapping === 'snowplow',
          fill: tableTemplate(key, name),
        };
      }),
    );
    this.index = new WordIndex(this.entries, ({ pattern }) => pattern.words);
    this.byFile = new WordIndex(this.entries, ({ pattern }) => literalSegments(splitSelector(pattern.text)[0]));
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  nameOf(schema: Address): string | null {
    return this.entryFor(schema)?.name ?? null;
  }

  /** The table, with the column if the event is kept in one. Schemas share their fields only where they share this. */
  homeOf(schema: Address): string | null {
    const entry = this.entryFor(schema);
    const column = entry?.placement?.column.join('.') ?? (entry?.isSnowplow ? igluColumnOf(schema.file) : undefined);
    return entry ? present([entry.name, column]).join('.') : null;
  }

  /** Empty where the event's fields are the table's own columns. `stored` is the table's snapshot. */
  placementsOf(schema: Schema, stored: StructType | undefined): Placement[] {
    const { placement, isSnowplow } = this.entryFor(placeOf(schema)) ?? {};
    return placement ? [placement] : isSnowplow ? snowplowPlacements(schema, stored) : [];
  }

  private entryFor(schema: Address): (TableEntry & { readonly name: string }) | undefined {
    for (const entry of this.isEmpty ? NONE : this.index.candidates(wordsOf(schema))) {
      const values = entry.pattern.valuesIn(schema);
      if (values) return { ...entry, name: joinTableName(entry.fill(values)) };
    }
    return undefined;
  }

  /** Whether an entry has this name in lower case, though its key may match nothing. */
  spellsOut(name: string): boolean {
    return this.literalNames().has(name);
  }

  /** Whether a key means this one schema of its file, and no other. */
  singlesOut(found: Schema): boolean {
    const schema = placeOf(found);
    const isExact = ({ selector }: SchemaPattern): boolean =>
      selector !== undefined && [schema.name, schema.pointer].includes(selector);
    return (
      !this.isEmpty &&
      this.index.candidates(wordsOf(schema)).some(({ pattern }) => isExact(pattern) && pattern.valuesIn(schema))
    );
  }

  /** Whether a key with a `#` matches the file, so that only a look inside tells which tables it has. */
  looksInto(file: string): boolean {
    return this.patternsFor(file).some(({ selector }) => selector !== undefined);
  }

  /** A notice for each key that matches no schema. It opens a file only for a key with a `#` that has no match yet. */
  async staleKeys(inventory: Inventory): Promise<string[]> {
    const stale = new Set(this.entries.map(({ pattern }) => pattern));
    for (const file of this.isEmpty ? NONE : inventory.side.loadablePaths()) {
      const patterns = this.patternsFor(file).filter((pattern) => stale.has(pattern));
      for (const pattern of patterns) if (pattern.selector === undefined) stale.delete(pattern);
      if (patterns.every(({ selector }) => selector === undefined)) continue;
      await inventory.side.revision.load([file]);
      for (const schema of inventory.take([file]).map((each) => placeOf(each)))
        for (const { pattern } of this.index.candidates(wordsOf(schema)))
          if (pattern.valuesIn(schema)) stale.delete(pattern);
    }
    return [...stale].map(
      ({ text }) => `The key ${code(text)} in \`tables\` matches no schema. Correct the key, or take it out.`,
    );
  }

  private patternsFor(file: string): SchemaPattern[] {
    return this.byFile
      .candidates(file.split('/'))
      .map(({ pattern }) => pattern)
      .filter((pattern) => pattern.valuesInFile(file));
  }
}

export interface BothTableNames {
  readonly base: TableNames;
  readonly head: TableNames;
}

/** Under the base's policy, a change cannot give a schema another table. It can only name one that had none. */
export function readTableNames({ base, head, policyFrom }: BothSides): BothTableNames {
  return {
    base: new TableNames(base.config),
    head: new TableNames(...(policyFrom === 'base' ? [base.config] : []), head.config),
  };
}

/** The schemas of one side, by the table that `tables` gives them. A path tells the table of most, so few files are opened. */
export class NamedSchemas {
  private readonly paths: ReadonlyMap<string | true | undefined, string[]>;
  private readonly inContainers: ReadonlyMap<string | undefined, Schema[]>;

  constructor(
    private readonly inventory: Inventory,
    private readonly names: TableNames,
  ) {
    const all = names.isEmpty ? NONE : inventory.side.loadablePaths();
    this.paths = groupBy(all, (file) => names.looksInto(file) || names.homeOf({ file })?.toLowerCase());
    this.inContainers = this.byName(this.paths.get(true) ?? NONE);
  }

  has(table: string): boolean {
    return this.paths.has(table.toLowerCase()) || this.inContainers.has(table.toLowerCase());
  }

  /** With the versions of one schema together, the oldest first. */
  of(table: string): Schema[] {
    const key = table.toLowerCase();
    const schemas = [this.byName(this.paths.get(key) ?? NONE), this.inContainers].flatMap((all) => all.get(key) ?? []);
    const byPath = groupBy(schemas, ({ path }) => path);
    return sortedByVersion([...byPath.keys()]).flatMap((path) => byPath.get(path) ?? []);
  }

  private byName(paths: readonly string[]): Map<string | undefined, Schema[]> {
    const schemas = this.inventory.take(paths).filter((schema) => isCompared(schema) && !schema.isAlias);
    return groupBy(schemas, (schema) => this.names.homeOf(placeOf(schema))?.toLowerCase());
  }
}

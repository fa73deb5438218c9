import { groupBy, NONE } from '../../support/collections.js';
import type { Inventory } from '../inventory/inventory.js';
import type { ProjectSchema } from '../inventory/schema.js';
import { isCompared, placeOf } from '../inventory/schema.js';
import { sortedByVersion } from '../pairing/version-names.js';
import type { TableNames } from './table-names.js';

/** The schemas of one side, by the table that `tables` gives them. A path tells the table of most, so few files are opened. */
export class NamedSchemas {
  private readonly paths: ReadonlyMap<string | true | undefined, string[]>;
  private readonly inContainers: ReadonlyMap<string | undefined, ProjectSchema[]>;

  constructor(
    private readonly inventory: Inventory,
    private readonly names: TableNames,
  ) {
    const all = names.isEmpty ? NONE : inventory.side.loadablePaths();
    this.paths = groupBy(all, (file) => names.looksInto(file) || names.nameOf({ file })?.toLowerCase());
    this.inContainers = this.byName(this.paths.get(true) ?? NONE);
  }

  has(table: string): boolean {
    return this.paths.has(table.toLowerCase()) || this.inContainers.has(table.toLowerCase());
  }

  /** With the versions of one schema together, the oldest first. */
  of(table: string): ProjectSchema[] {
    const key = table.toLowerCase();
    const schemas = [this.byName(this.paths.get(key) ?? NONE), this.inContainers].flatMap((all) => all.get(key) ?? []);
    const byPath = groupBy(schemas, ({ path }) => path);
    return sortedByVersion([...byPath.keys()]).flatMap((path) => byPath.get(path) ?? []);
  }

  private byName(paths: readonly string[]): Map<string | undefined, ProjectSchema[]> {
    const schemas = this.inventory.take(paths).filter((schema) => isCompared(schema) && !schema.isAlias);
    return groupBy(schemas, (schema) => this.names.nameOf(placeOf(schema))?.toLowerCase());
  }
}

import { withoutExtension } from '../../documents/file-names.js';
import { groupBy, NONE, unique } from '../../support/collections.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import type { Side } from '../sides/side.js';
import { areVersions, VersionIndex } from './version-names.js';

/** A versioned file, and the side to read it from. */
export interface VersionFile {
  readonly inventory: Inventory;
  readonly path: string;
}

type Predecessor = { readonly path: string; readonly previous: string; readonly schemas: readonly Schema[] };

/** Finds the other versions of a file, on either side. */
export class Versions {
  readonly index = new VersionIndex(() =>
    unique([...this.base.side.loadablePaths(), ...this.head.side.loadablePaths()]),
  );

  constructor(
    readonly base: Inventory,
    readonly head: Inventory,
  ) {}

  /** For each path whose previous version is in one of `inventories`: the schemas of that version. */
  predecessorsOf(paths: readonly string[], inventories: readonly Inventory[]): Predecessor[] {
    const found = paths.map((path) => ({ path, earlier: this.previousOf(path) }));
    return inventories.flatMap((inventory) => {
      const steps = found.flatMap(({ path, earlier }) =>
        earlier?.inventory === inventory ? { path, previous: earlier.path } : [],
      );
      const successors = new Map(steps.map(({ path, previous }) => [previous, path]));
      const schemas = groupBy(
        inventory.take([...successors.keys()], (each) => successors.get(each) ?? each),
        ({ path }) => path,
      );
      return steps.map((step) => ({ ...step, schemas: schemas.get(step.previous) ?? NONE }));
    });
  }

  /** The highest earlier version that can be parsed, as the base has it if it can; failing that, a broken one. */
  private previousOf(path: string): VersionFile | undefined {
    let broken: VersionFile | undefined;
    const own = this.fileOf(path, this.head.side);
    for (const earlier of own === undefined ? NONE : this.index.before(path)) {
      for (const inventory of [this.base, this.head]) {
        const file = this.schemaFileOf(earlier, inventory);
        if (file === undefined || file === own) continue;
        if (inventory.side.store.tryOpen(file)) return { inventory, path: earlier };
        broken ??= { inventory, path: earlier };
      }
    }
    return broken;
  }

  schemaFileOf(path: string, { side, scope }: Inventory): string | undefined {
    const file = this.fileOf(path, side);
    return file !== undefined && (scope.isNamed(path) || side.holdsSchema(file)) ? file : undefined;
  }

  /** A link such as `1.json` → `1.3.0.json` is no version, but only another name for one. */
  private fileOf(path: string, side: Side): string | undefined {
    const file = side.fileAt(path);
    const isOtherName =
      file !== undefined &&
      file !== path &&
      (withoutExtension(file) === withoutExtension(path) || areVersions(file, path));
    return isOtherName ? undefined : file;
  }
}

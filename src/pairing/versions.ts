import { NONE, unique } from '../collections.js';
import { withoutExtension } from '../documents/file-names.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import type { Side } from '../sides/side.js';
import { areVersions, VersionIndex } from './version-names.js';

/** A versioned file, and the side to read it from. */
export interface VersionFile {
  readonly inventory: Inventory;
  readonly path: string;
}

/** Finds the other versions of a file, on either side. */
export class Versions {
  private readonly index = new VersionIndex(() =>
    unique([...this.base.side.loadablePaths(), ...this.head.side.loadablePaths()]),
  );

  constructor(
    private readonly base: Inventory,
    private readonly head: Inventory,
  ) {}

  /** The highest earlier version that can be parsed, as the base has it if it can; failing that, a broken one. */
  predecessorOf(path: string): VersionFile | undefined {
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

  /** The files whose rows share a table, the oldest first: those of one major version, or else copies in other formats. */
  sharingTableWith({ path, file, side }: Schema): VersionFile[] {
    const versions = this.index.around(path, !side.containerOf(file)?.countsVersions);
    const paths =
      versions.length > 0
        ? versions
        : unique([path, ...['.json', '.yaml', '.yml'].map((ending) => withoutExtension(path) + ending)]).sort();
    return paths.flatMap((each) => {
      const inventory = [this.head, this.base].find((candidate) => this.schemaFileOf(each, candidate) !== undefined);
      return inventory ? { inventory, path: each } : [];
    });
  }

  private schemaFileOf(path: string, { side, scope }: Inventory): string | undefined {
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

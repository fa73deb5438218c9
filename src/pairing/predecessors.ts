import { lazy, uniqueBy } from '../collections.js';
import { withoutExtension } from '../documents/file-names.js';
import type { Side } from '../sides/side.js';
import type { Located } from './pair.js';
import { isHigherMajor, VersionIndex, versionStep } from './versions.js';

export interface Predecessor extends Located {
  /** Whether the step from it is to a higher major version. */
  readonly isNewMajor: boolean;
}

/** Finds what a new, versioned file follows. */
export class Predecessors {
  private readonly index = lazy(
    () => new VersionIndex(new Set(this.sides.flatMap(({ revision }) => [...revision.paths()]))),
  );

  constructor(
    /** The base first. */
    private readonly sides: readonly Side[],
    private readonly isListedSchema: (path: string) => boolean,
  ) {}

  /** The highest earlier version that can be mapped, as the base has it if it can; failing that, a broken one. */
  of(path: string): Predecessor | undefined {
    let broken: Predecessor | undefined;
    for (const predecessor of this.all(path)) {
      if (predecessor.side.canMap(predecessor.file)) return predecessor;
      broken ??= predecessor;
    }
    return broken;
  }

  /** The earlier versions whose rows share a table with this one's, the highest first. */
  withinMajor(path: string): Predecessor[] {
    const inTable = [...this.all(path)].filter(
      ({ isNewMajor, side, file }) => !isNewMajor || side.containerOf(file)?.countsVersions,
    );
    return uniqueBy(inTable, ({ file }) => file);
  }

  private *all(path: string): Generator<Predecessor> {
    for (const earlier of /\d/.test(path) ? this.index().before(path) : []) {
      for (const side of this.sides) {
        const file = versionAt(earlier, side);
        if (file === undefined || file === path || !(this.isListedSchema(earlier) || side.holdsSchema(file))) continue;
        yield { side, file, isNewMajor: isHigherMajor(earlier, path) };
      }
    }
  }
}

/** The file that holds the version at `path`. A link such as `1.json` → `1.3.0.json` is only another name for one. */
export function versionAt(path: string, side: Side): string | undefined {
  const file = side.isLink(path) ? side.linkTarget(path) : path;
  if (file === undefined || !side.isLoadable(file)) return undefined;
  const isAlias = file !== path && (withoutExtension(file) === withoutExtension(path) || versionStep(file, path));
  return isAlias ? undefined : file;
}

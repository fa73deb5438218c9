import { NONE, unique } from '../collections.js';
import type { Part } from '../containers/container.js';
import type { Located } from '../pairing/pair.js';
import type { Selection } from '../sides/selection.js';
import { type Sides, verdictOn } from '../sides/sides.js';

/** One way to take a file: by what follows the `#` in the entries that name it, or with none, as a whole. */
export type Selectors = readonly string[];

/** What the user said of the files that are being paired. */
export interface Wishes {
  isNamed(file: string): boolean;
  /** For a file, or the two files of a pair. */
  waysToTake(files: readonly Located[]): Selectors[];
  excludes(file: string, part: Part): boolean;
}

export function wishesOf(sides: Sides): Wishes {
  const selections = [sides.selection, sides.otherSelection];
  return {
    isNamed: (file) => verdictOn(file, sides) === 'schema',
    waysToTake(files) {
      const selectors = unique(selections.flatMap((each) => files.flatMap(({ file }) => each.selectorsOf(file))));
      if (selectors.length === 0) return [NONE];
      // An entry with a `#` takes nothing away from another entry, of this side's policy or the other's.
      const isAlsoWhole = selections.some((each) => files.some((file) => takesWhole(each, file)));
      return isAlsoWhole ? [NONE, selectors] : [selectors];
    },
    excludes: (file, part) => selections.every((selection) => selection.excludes(file, part)),
  };
}

function takesWhole(selection: Selection, { side, file }: Located): boolean {
  const verdict = selection.verdictAsWhole(file);
  if (verdict !== 'schema') return verdict === 'by-content' && side.holdsSchema(file);
  return side.isOneSchema(file) || side.containerOf(file) !== undefined;
}

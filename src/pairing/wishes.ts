import { unique } from '../collections.js';
import type { Part } from '../containers/container.js';
import type { Located } from './pair.js';
import { type Sides, verdictOn } from './sides.js';

/** What the user said of the files that are being paired. */
export interface Wishes {
  isNamed(file: string): boolean;
  selectorsOf(located: Located): readonly string[];
  excludes(file: string, part: Part): boolean;
}

export function wishesOf(sides: Sides): Wishes {
  const selections = [sides.selection, sides.otherSelection];
  return {
    isNamed: (file) => verdictOn(file, sides) === 'schema',
    selectorsOf({ file }) {
      // A side that takes the file whole must not lose what the other side's pointers leave out.
      const lists = selections.filter((each) => each.verdict(file) === 'schema').map((each) => each.selectorsOf(file));
      return lists.some((list) => list.length === 0) ? [] : unique(lists.flat());
    },
    excludes: (file, part) => selections.every((selection) => selection.excludes(file, part)),
  };
}

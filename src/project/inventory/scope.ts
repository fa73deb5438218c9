import { hasSchemaName } from '../../documents/file-names.js';
import { unique } from '../../support/collections.js';
import type { Selectable } from '../sides/selectors.js';
import type { Side } from '../sides/side.js';
import type { Sides } from '../sides/sides.js';
import { schemaStatusOf } from '../sides/sides.js';

/** What the user asked to have checked. */
export interface Scope {
  /** Whether a path is a schema, or holds some. */
  takes(path: string): boolean;
  /** Whether the file is checked as it would be without `selectorsOf`. */
  takesWhole(path: string): boolean;
  /** What follows the `#` in the entries that name the file. */
  selectorsOf(path: string): readonly string[];
  isNamed(path: string): boolean;
  /** A shell makes the file of `> report.json` before the check starts. */
  isNewAndEmpty?(path: string): boolean;
  excludes(path: string, schema: Selectable): boolean;
}

/** What either side's policy takes of either side's files, so that no edit of a file or the policy hides a break. */
export function scopeOf(sides: Sides): Scope {
  const selections = [sides.selection, sides.otherSelection];
  const onEitherSide = (path: string, test: (side: Side, file: string) => boolean): boolean =>
    [sides.head, sides.base].some((side) => {
      const file = side.fileAt(path);
      return file !== undefined && test(side, file);
    });
  const isNamed = (path: string): boolean => schemaStatusOf(path, sides) === 'schema';
  const holdsSchema = (path: string): boolean => onEitherSide(path, (side, file) => side.holdsSchema(file));
  return {
    isNamed,
    isNewAndEmpty: (path) => !sides.base.has(path) && !hasSchemaName(path) && sides.head.revision.read(path).size === 0,
    takes: (path) =>
      isNamed(path) || (schemaStatusOf(path, sides) !== 'no' && (hasSchemaName(path) || holdsSchema(path))),
    takesWhole: (path) =>
      selections.some((selection) => {
        const verdict = selection.statusAsWhole(path);
        if (verdict !== 'schema') return verdict === 'by-content' && holdsSchema(path);
        return onEitherSide(path, (side, file) => side.isOneSchema(file) || side.containerOf(file) !== undefined);
      }),
    selectorsOf: (path) => unique(selections.flatMap((selection) => selection.selectorsOf(path))),
    excludes: (path, schema) => selections.every((selection) => selection.excludes(path, schema)),
  };
}

export function isUnnamedOpenApi(path: string, sides: Sides): boolean {
  const side = sides.head.has(path) ? sides.head : sides.base;
  if (side.isLink(path) || schemaStatusOf(path, sides) !== 'by-content') return false;
  return side.containerOf(path)?.isOptIn === true;
}

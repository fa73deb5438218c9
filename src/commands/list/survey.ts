import type { Overrides } from '../../project/config/config.js';
import { describesValue } from '../../project/containers/definitions.js';
import type { Scope } from '../../project/inventory/inventory.js';
import { Inventory, isUnnamedOpenApi, scopeOf } from '../../project/inventory/inventory.js';
import type { Schema } from '../../project/inventory/schema.js';
import {
  closedFileSentence,
  coverageOf,
  isOpenToSearch,
  schemaLikePlaces,
  uncheckedSentence,
} from '../../project/inventory/unchecked.js';
import type { Side } from '../../project/sides/side.js';
import type { Sides } from '../../project/sides/sides.js';
import { idleGlobNotices } from '../../project/sides/sides.js';
import { TableNames } from '../../project/tables/table-names.js';
import { groupBy, NONE } from '../../support/collections.js';
import { attempt, DriftError, orUndefined } from '../../support/errors.js';
import { code } from '../../support/wording.js';

export interface PassedOver {
  readonly file: string;
  readonly line: number | null;
  readonly kind: 'unreadable' | 'openapi' | 'excluded' | 'library' | 'describes-nothing' | 'other-format' | 'unchecked';
  readonly message: string;
}

/** The whole inventory of one revision, for `list` and `export`. */
export interface Survey {
  readonly side: Side;
  readonly schemas: readonly Schema[];
  /** The files that might be taken for schemas, and are not checked. */
  readonly passedOver: readonly PassedOver[];
  readonly tables: TableNames;
  readonly scope: Scope;
  readonly notices: readonly string[];
}

/** Every schema of the head that a check would compare. */
export async function takeSurvey(sides: Sides, overrides: Overrides = {}): Promise<Survey> {
  const { head: side, selection } = sides;
  const tables = new TableNames(side.config);
  const inventory = new Inventory(side, scopeOf(sides), (schema) => tables.singlesOut(schema));
  const paths = side.loadablePaths().toSorted();
  await side.revision.load(paths);

  const passedOver: PassedOver[] = [];
  const pass = (file: string, kind: PassedOver['kind'], message: string, line: number | null = null): void => {
    passedOver.push({ file, line, kind, message });
  };
  const isAvailable = (path: string): boolean => {
    const failure = attempt(() => inventory.scope.takes(path) && side.revision.read(path));
    if (failure instanceof DriftError) pass(path, 'unreadable', `It cannot be read: ${failure.message}.`, failure.line);
    return !(failure instanceof DriftError);
  };
  const available = paths.filter(isAvailable);
  const all = inventory.take(available);
  const [byPath, isCovered] = [groupBy(all, ({ path }) => path), coverageOf(all, side)];
  const schemas = available.flatMap((path) => {
    const found = byPath.get(path) ?? NONE;
    if (found[0]?.isAlias) return [];
    if (isUnnamedOpenApi(path, sides))
      pass(path, 'openapi', 'It is an OpenAPI document. To check it, name it in `schemas`.');
    if (!side.isLink(path) && selection.excludes(path) && orUndefined(() => side.holdsSchema(path)))
      pass(path, 'excluded', 'It is left out by `exclude`.');
    const isOneSchema = found.some(({ isWhole, isLibrary }) => isWhole && !isLibrary);
    const places =
      !side.isLink(path) && isOpenToSearch(path, sides, inventory.scope)
        ? schemaLikePlaces(side, path, isOneSchema)
        : NONE;
    const unchecked = places.filter((place) => !isCovered(place));
    const closed =
      found.length === 0 &&
      side.fileAt(path) === path &&
      isOpenToSearch(path, sides, inventory.scope) &&
      orUndefined(() => closedFileSentence(side, path));
    if (closed) pass(path, 'unchecked', closed, 1);
    if (unchecked[0]) pass(path, 'unchecked', uncheckedSentence(path, unchecked, side.config), unchecked[0].line);
    if (!inventory.scope.takes(path) || (side.isLink(path) && found.length === 0)) return [];

    const failure = found[0]?.pointer === '' && attempt(found[0].root);
    if (failure instanceof DriftError) {
      pass(path, 'unreadable', `It cannot be read: ${failure.message}.`, failure.line);
      return [];
    }
    const foreign = inventory.foreign.get(path) ?? NONE;
    for (const sentence of foreign) pass(path, 'other-format', sentence);
    const excluded = found.filter(({ role }) => role === 'excluded');
    for (const { name } of excluded) pass(path, 'excluded', `${code(name)} is left out by \`exclude\`.`);
    const checked = found.filter(
      ({ role, pointer, isLibrary, root }) =>
        role === 'checked' && (pointer !== '' || (!isLibrary && describesValue(root()))),
    );
    if (found.some(({ isLibrary }) => isLibrary))
      pass(path, 'library', 'The definitions that other files use are judged through those.');
    else if (checked.length + foreign.length + excluded.length === 0)
      pass(path, 'describes-nothing', 'It describes nothing. To reach a schema inside it, name it as `FILE#POINTER`.');
    return checked;
  });
  return {
    side,
    schemas,
    passedOver,
    tables,
    scope: inventory.scope,
    notices: [...(await tables.staleKeys(inventory)), ...idleGlobNotices(overrides, sides)],
  };
}

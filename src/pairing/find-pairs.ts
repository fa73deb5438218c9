import { affectedPaths } from '../affected/affected.js';
import { present } from '../collections.js';
import { isGlob, splitSelector } from '../config/globs.js';
import { hasSchemaName } from '../documents/file-names.js';
import { attempt, DriftError } from '../errors.js';
import { wishesOf } from '../inventory/wishes.js';
import { type Sides, verdictOn } from '../sides/sides.js';
import { code } from '../wording.js';
import { removedFragments } from './fragments.js';
import type { Pair } from './pair.js';
import { Pairer } from './pairer.js';
import { PartPairer } from './parts.js';

export interface Pairs {
  readonly pairs: readonly Pair[];
  /** The files that may be changed schemas and could not be reached. */
  readonly errors: readonly DriftError[];
  /** What changed and is not compared. */
  readonly notices: readonly string[];
}

// Most repositories that have schemas show one among their first candidates.
const FIRST_LOOK = 50;

/** Decides what to compare with what: every schema that differs between the sides, in itself or through a `$ref`. */
export async function findPairs(sides: Sides): Promise<Pairs> {
  const { paths, errors } = await affectedPaths(sides);
  const pairer = new Pairer(sides);
  const files = pairer.pair(paths);
  const fragments = removedFragments(files, sides.base);
  const parts = new PartPairer(
    files.map((pair) => (fragments.has(pair.file) ? { ...pair, wasFragment: true } : pair)),
    wishesOf(sides),
  );
  return {
    pairs: parts.pair(),
    errors: [...errors, ...pairer.errors, ...selectorsOfNothing(paths, sides)],
    notices: [...parts.notices, ...paths.filter((path) => isPassedOver(path, sides)).map(passedOverNotice)],
  };
}

/** A mistyped pointer or name must not pass for a schema that did not change. A glob may well match nothing in one file. */
function selectorsOfNothing(changed: readonly string[], { base, head, config }: Sides): DriftError[] {
  return config.policy.schemas.map(splitSelector).flatMap(([file, selector]) => {
    if (selector === undefined || isGlob(selector) || !changed.includes(file)) return [];
    const lists = present(
      [base, head].map((side) => (side.has(file) ? side.contentsOf(file, [selector])?.parts : undefined)),
    );
    const isEmpty = lists.length > 0 && lists.flat().length === 0;
    return isEmpty ? new DriftError(`there is no schema at ${code(`#${selector}`)} on either side`, { file }) : [];
  });
}

export function isPassedOver(path: string, sides: Sides): boolean {
  const side = sides.head.has(path) ? sides.head : sides.base;
  if (side.isLink(path) || verdictOn(path, sides) !== 'by-content') return false;
  return side.containerOf(path)?.isOptIn === true;
}

function passedOverNotice(path: string): string {
  return `${code(path)} is an OpenAPI document, and was not compared. To check its \`components.schemas\`, name it in \`schemas\`.`;
}

/** Whether the head has any schema at all. A file that cannot be had may be one. */
export async function hasAnySchema(sides: Sides): Promise<boolean> {
  const { head } = sides;
  const candidates = head.loadablePaths().filter((path) => verdictOn(path, sides) !== 'no' && !head.isLink(path));
  if (candidates.some((path) => hasSchemaName(path) || verdictOn(path, sides) === 'schema')) return true;
  for (const paths of [candidates.slice(0, FIRST_LOOK), candidates.slice(FIRST_LOOK)]) {
    const failure = await head.revision
      .load(paths)
      .catch((error: unknown) => (error instanceof DriftError ? error : Promise.reject(error)));
    if (failure || paths.some((path) => attempt(() => head.holdsSchema(path)) !== false)) return true;
  }
  return false;
}

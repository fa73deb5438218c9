import { groupBy, NONE, present } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { code, listOf, shorten } from '../../support/wording.js';
import { affectedPaths } from '../affected/affected.js';
import { isGlob, splitSelector } from '../config/globs.js';
import { selectedIn } from '../inventory/contents.js';
import { Inventory, isUnnamedOpenApi, scopeOf } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import { wholeFile } from '../inventory/schema.js';
import type { Sides } from '../sides/sides.js';
import { declaredIdOf } from './evidence.js';
import type { Pair } from './pairer.js';
import { Pairer } from './pairer.js';
import { areVersions, isHigherMajor } from './version-names.js';
import { Versions } from './versions.js';

export interface Pairs {
  readonly pairs: readonly Pair[];
  /** The files that differ, in themselves or through a `$ref`. */
  readonly paths: readonly string[];
  /** All that both sides have in those files, compared or not. */
  readonly schemas: readonly Schema[];
  readonly base: Inventory;
  readonly head: Inventory;
  /** Undefined for two files that are compared apart from any repository. */
  readonly versions?: Versions;
  /** The files that may be changed schemas and could not be reached. */
  readonly errors: readonly DriftError[];
  /** What changed and is not compared. */
  readonly notices: readonly string[];
}

/** What `tables` and git's history say of a schema. */
export interface PairingHints {
  /** The files to compare though they have not changed. */
  readonly alsoCompare: readonly string[];
  /** The same for a schema on both sides, where its file is known to have been renamed. */
  originOf(schema: Schema): string | undefined;
  hasOwnTable(schema: Schema): boolean;
  tableOf(schema: Schema): string | undefined;
}

/** Decides what to compare with what: every schema that differs between the sides, in itself or through a `$ref`. */
export async function findPairs(sides: Sides, hints: PairingHints): Promise<Pairs> {
  const { hasOwnTable, alsoCompare } = hints;
  const { paths, errors } = await affectedPaths(sides, alsoCompare);
  const scope = scopeOf(sides);
  const [base, head] = [new Inventory(sides.base, scope, hasOwnTable), new Inventory(sides.head, scope, hasOwnTable)];
  const taken = [base.take(paths), head.take(paths)];
  const [old, next] = taken.map((schemas) => groupBy(schemas, ({ path }) => path));
  const [pairer, versions] = [new Pairer(hints), new Versions(base, head)];
  const notices = paths.flatMap((path) => {
    const [before = NONE, after = NONE] = [old?.get(path), next?.get(path)];
    if (before.length + after.length > 0) pairer.addFile(path, before, after);
    if (isUnnamedOpenApi(path, sides)) return openApiNotice(path);
    return (sides.head.fileAt(path) ?? sides.base.fileAt(path)) ? noticesOn(path, [...before, ...after], head) : [];
  });
  const found = pairer.findMovesAndVersions(versions).finish();
  // A schema that the change both adds and excludes has no past to break.
  const isNewAndExcluded = ({ file, status }: Pair): boolean =>
    status === 'added' && sides.policyFrom === 'head' && sides.selection.statusOf(file) === 'no';
  const pairs = followingMajors(withoutRepeatsByLinks(found.pairs).filter((pair) => !isNewAndExcluded(pair)));
  const failures = [...errors, ...selectorsOfNothing(paths, sides)];
  return {
    pairs,
    paths,
    schemas: taken.flat(),
    base,
    head,
    versions,
    errors: failures,
    notices: [...notices, ...found.notices],
  };
}

/** What is in a changed file and is not compared. `schemas` has those of both sides. */
export function noticesOn(path: string, schemas: readonly Schema[], { scope, foreign }: Inventory): string[] {
  const others = (foreign.get(path) ?? NONE).map((sentence) => `${code(path)}: ${sentence}`);
  const selectors = scope.selectorsOf(path).map((selector) => code(`#${selector}`));
  if (selectors.length > 0 && !schemas.some(({ isSelected }) => isSelected))
    return [...others, `${code(path)} has no schema at ${listOf(selectors, 'or')}, so it was not compared.`];
  if (!scope.isNamed(path) || schemas.some(({ role }) => role !== 'inner')) return others;
  return [
    ...others,
    `${code(path)} describes nothing, so it was not compared. To reach a schema inside it, name it as ${code(`${shorten(path, 200)}#/POINTER`)}.`,
  ];
}

function openApiNotice(path: string): string {
  return `${code(path)} is an OpenAPI document, and was not compared. To check its \`components.schemas\`, name it in \`schemas\`.`;
}

/** A mistyped pointer or name must not pass for a schema that did not change. A glob may well match nothing in one file. */
function selectorsOfNothing(changed: readonly string[], { base, head, config }: Sides): DriftError[] {
  return config.policy.schemas.map(splitSelector).flatMap(([file, selector]) => {
    if (selector === undefined || isGlob(selector) || !changed.includes(file)) return [];
    const lists = present(
      [base, head].map((side) => side.store.tryOpen(file) && selectedIn(wholeFile(side, file), [selector])),
    );
    const isEmpty = lists.length > 0 && lists.flat().length === 0;
    return isEmpty ? new DriftError(`there is no schema at ${code(`#${selector}`)} on either side`, { file }) : [];
  });
}

/** Leaves out each symlink of which the report on its target already says all. */
function withoutRepeatsByLinks(pairs: readonly Pair[]): Pair[] {
  const byFile = new Map(pairs.map((pair) => [pair.file, pair]));
  return pairs.filter(({ file, before, after }) => {
    if (!before || !after || before.file === after.file) return !(after ?? before)?.isAlias;
    const told = after.file === file ? undefined : byFile.get(after.file);
    return told?.previous !== before.file && !(told?.status === 'versioned' && areVersions(before.file, after.file));
  });
}

/** A working copy such as `current.yaml` that takes on the `$id` of a new major version is that version. */
function followingMajors(pairs: readonly Pair[]): readonly Pair[] {
  const idOfFile = (schema: Schema | undefined): string =>
    (schema && declaredIdOf(wholeFile(schema.side, schema.file))) ?? '';
  const majors = new Set(pairs.filter(({ isNewMajor }) => isNewMajor).map(({ after }) => idOfFile(after)));
  const follows = ({ status, before, after }: Pair): boolean =>
    status === 'modified' && majors.has(idOfFile(after)) && isHigherMajor(idOfFile(before), idOfFile(after));
  return majors.size === 0 ? pairs : pairs.map((pair) => (follows(pair) ? { ...pair, isNewMajor: true } : pair));
}

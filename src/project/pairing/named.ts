import { hasDataName } from '../../documents/file-names.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { realPath } from '../../documents/revisions/symlinks.js';
import { ContentCache } from '../../documents/store.js';
import { present } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { code, listOf, plural } from '../../support/wording.js';
import type { Config } from '../config/config.js';
import { DEFINITIONS, describesValue } from '../containers/definitions.js';
import { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import { isCompared, mapProjectSchema, wholeFile } from '../inventory/schema.js';
import { Side } from '../sides/side.js';
import type { Pairs } from './find-pairs.js';
import { noticesOn } from './find-pairs.js';
import { Pairer, pairOf } from './pairer.js';

const MAX_NAMED_PARTS = 20;

/** A file that the user named, in a revision that needs no loading. */
export interface NamedFile {
  readonly revision: Revision;
  readonly path: string;
  /** What followed a `#`. */
  readonly selector?: string | undefined;
}

/** The file as a whole. Throws a DriftError if it is not there. */
export function openFile({ revision, path }: NamedFile, config: Config): Schema {
  const file = realPath(revision, path);
  if (file === undefined) {
    const problem = revision.entry(path) ? 'this symlink leads to no file in the repository' : 'no such file';
    throw new DriftError(problem, { file: path });
  }
  return wholeFile(
    new Side(revision, config, (other) => other === file || hasDataName(other), new ContentCache()),
    file,
  );
}

function inventoryOf({ side }: Schema, selector: string | undefined): Inventory {
  const [selectors, always] = [present([selector]), () => true];
  return new Inventory(side, {
    takes: always,
    isNamed: always,
    takesWhole: () => false,
    selectorsOf: () => selectors,
    excludes: () => false,
  });
}

/** The one schema that the user means. */
export function requireOneSchema(whole: Schema, selector: string | undefined): Schema {
  const { side, file } = whole;
  // A bundle that gives itself a type can be mapped as it stands.
  if (describesValue(whole.root()) && selector === undefined && side.containerOf(file) === DEFINITIONS) return whole;
  const schemas = inventoryOf(whole, selector).take([file]).filter(isCompared);
  if (schemas.length === 0 && selector !== undefined)
    throw new DriftError(`there is no schema at ${code(`#${selector}`)}`, { file });
  if (schemas.length <= 1) return schemas[0] ?? whole;
  const names = schemas.slice(0, MAX_NAMED_PARTS).map(({ name }) => code(`#${name}`));
  const choices = schemas.length > MAX_NAMED_PARTS ? [...names, 'others'] : names;
  throw new DriftError(`it holds ${plural(schemas.length, 'schema')}. Add ${listOf(choices, 'or')} to its name`, {
    file,
  });
}

/** Unlike in a check, an old file that cannot be parsed is an error, and the names of the two accept nothing. */
export function pairNamed(old: NamedFile, next: NamedFile, before: Schema, after: Schema): Pairs {
  mapProjectSchema(before);
  const [base, head] = [inventoryOf(before, old.selector), inventoryOf(after, next.selector)];
  const isOneWithOne = old.selector !== next.selector;
  const had = isOneWithOne ? [requireOneSchema(before, old.selector)] : base.take([before.file]);
  const have = isOneWithOne ? [requireOneSchema(after, next.selector)] : head.take([after.file]);
  // A mistyped pointer must not pass for a schema that did not change.
  if (had.length + have.length === 0) requireOneSchema(after, next.selector);
  const [first, second] = [had, have].map((schemas) => schemas.map((schema) => ({ ...schema, path: next.path }))) as [
    Schema[],
    Schema[],
  ];
  const found = isOneWithOne
    ? { pairs: [pairOf(first[0], second[0])], notices: [] }
    : new Pairer().addFile(next.path, first, second).findMoves().finish();
  const pairs = found.pairs.map((pair) => ({ ...pair, previous: pair.previous && old.path, isNewMajor: false }));
  const notices = [...noticesOn(after.file, [...had, ...have], head), ...found.notices];
  return { pairs, paths: [], schemas: [], base, head, errors: [], notices };
}

import { present } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Part } from '../containers/container.js';
import { DEFINITIONS, describesValue } from '../containers/definitions.js';
import { hasDataName } from '../documents/file-names.js';
import { ContentCache } from '../documents/store.js';
import { DriftError } from '../errors.js';
import type { Revision } from '../revisions/revision.js';
import { realPath } from '../revisions/symlinks.js';
import { Side } from '../sides/side.js';
import { code, listOf, plural } from '../wording.js';
import type { Pairs } from './find-pairs.js';
import type { Located, Pair } from './pair.js';
import { PartPairer } from './parts.js';

const MAX_NAMED_PARTS = 20;

/** A file that the user named, in a revision that needs no loading. */
export interface NamedFile {
  readonly revision: Revision;
  readonly path: string;
  /** What followed a `#`. */
  readonly selector?: string | undefined;
}

/** The file as a whole. Throws a DriftError if it is not there. */
export function openFile({ revision, path }: NamedFile, config: Config): Located {
  const file = realPath(revision, path);
  if (file === undefined) {
    const problem = revision.entry(path) ? 'this symlink leads to no file in the repository' : 'no such file';
    throw new DriftError(problem, { file: path });
  }
  return {
    side: new Side(revision, config, (other) => other === file || hasDataName(other), new ContentCache()),
    file,
  };
}

/** The one schema that the user means. */
export function onlySchemaIn(located: Located, selector: string | undefined): Located {
  const parts = partsIn(located, selector);
  if (!parts) return located;
  if (parts.length === 1) return { ...located, part: parts[0] };
  const names = parts.slice(0, MAX_NAMED_PARTS).map(({ name }) => code(`#${name}`));
  const choices = parts.length > MAX_NAMED_PARTS ? [...names, 'others'] : names;
  throw new DriftError(`it holds ${plural(parts.length, 'schema')}. Add ${listOf(choices, 'or')} to its name`, located);
}

function partsIn({ side, file }: Located, selector: string | undefined): Part[] | undefined {
  const { root } = side.store.open(file);
  // A bundle that gives itself a type can be mapped as it stands.
  if (selector === undefined && side.containerOf(file) === DEFINITIONS && describesValue(root)) return undefined;
  const parts = side.contentsOf(file, selector === undefined ? [] : [selector])?.parts.filter(({ isEntry }) => isEntry);
  if (parts?.length) return parts;
  if (selector === undefined) return undefined;
  throw new DriftError(`there is no schema at ${code(`#${selector}`)}`, { file });
}

/** Unlike in a check, an old file that cannot be parsed is an error, and the names of the two accept nothing. */
export function pairNamed(old: NamedFile, next: NamedFile, before: Located, after: Located): Pairs {
  const files: Pair = { file: next.path, previous: old.path, status: 'modified', before, after, isNewMajor: false };
  before.side.map(before);
  if (old.selector !== next.selector) {
    const pair = { ...files, before: onlySchemaIn(before, old.selector), after: onlySchemaIn(after, next.selector) };
    return { pairs: [pair], errors: [], notices: [] };
  }
  // A mistyped pointer must not pass for a schema that did not change.
  if (next.selector !== undefined && !before.side.contentsOf(before.file, [next.selector])?.parts.length)
    partsIn(after, next.selector);
  const pairer = new PartPairer([files], {
    isNamed: () => true,
    waysToTake: () => [present([next.selector])],
    excludes: () => false,
  });
  return { pairs: pairer.pair(), errors: [], notices: pairer.notices };
}

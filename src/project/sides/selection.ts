import { hasDataName, isToolFile } from '../../documents/file-names.js';
import { parsePointer, pointerSegment } from '../../documents/json.js';
import { folderOf, foldersUpFrom, isInside, nameOf } from '../../documents/revisions/paths.js';
import type { FolderLinks } from '../../documents/revisions/symlinks.js';
import { getOrCreate, lazy, NONE, present } from '../../support/collections.js';
import type { Config } from '../config/config.js';
import { isGlob, matcherOf, type PathTest, splitSelector } from '../config/globs.js';
import type { Part } from '../containers/container.js';

/** `by-content` when only a look inside can tell. */
export type SchemaStatus = 'schema' | 'by-content' | 'no';

interface Selector {
  readonly matchesFile: PathTest;
  readonly selector: string;
}

function isWhole(glob: string): boolean {
  return splitSelector(glob)[1] === undefined;
}

function isNegated(glob: string): boolean {
  return glob.startsWith('!');
}

function selectorsIn(globs: readonly string[]): Selector[] {
  return globs
    .map(splitSelector)
    .flatMap(([file, selector]) => (selector === undefined ? [] : [{ matchesFile: matcherOf([file]), selector }]));
}

/** Which files a config takes for schemas, as far as their paths tell. */
export class Selection {
  private readonly isListed: PathTest;
  private readonly vouchesFor: PathTest;
  private readonly isExcluded: PathTest;
  private readonly endings: readonly string[];
  private readonly files: readonly string[];
  private readonly selected: readonly Selector[];
  private readonly deselected: readonly Selector[];
  private readonly statuses = new Map<string, SchemaStatus>();
  private readonly withoutSelectors = lazy((): Selection | undefined => {
    if (this.selected.length === 0) return this;
    const { config, scope, folderLinks } = this;
    const schemas = config.policy.schemas.filter(isWhole);
    // An empty list would stand for every file.
    if (schemas.every(isNegated)) return undefined;
    return new Selection({ ...config, policy: { ...config.policy, schemas } }, scope, folderLinks);
  });

  constructor(
    private readonly config: Config,
    private readonly scope: string,
    private readonly folderLinks: FolderLinks,
  ) {
    const { policy } = config;
    const schemas = policy.schemas
      .filter((glob) => isWhole(glob) || !isNegated(glob))
      .map((glob) => splitSelector(glob)[0]);
    this.files = schemas;
    this.isListed = matcherOf(schemas);
    this.isExcluded = matcherOf(policy.exclude.filter(isWhole));
    this.selected = selectorsIn(policy.schemas.filter((glob) => !isNegated(glob)));
    this.deselected = selectorsIn([
      ...policy.exclude,
      ...policy.schemas.filter(isNegated).map((glob) => glob.slice(1)),
    ]);
    // A bare folder only says where to look.
    const patterns = schemas.filter((glob) => isGlob(glob) && glob !== '**' && !isNegated(glob));
    this.vouchesFor = matcherOf(patterns);
    this.endings = patterns.flatMap(endingsOf);
  }

  lists(path: string): boolean {
    return this.isListed(path) || this.linkedPaths(path).some(this.isListed);
  }

  /** What follows the `#` in the entries of `schemas` for a file. */
  selectorsOf(path: string): string[] {
    const selectors = this.selected.filter(({ matchesFile }) => matchesFile(path)).map(({ selector }) => selector);
    return selectors.length > 0 && this.statusOf(path) === 'schema' ? selectors : [];
  }

  /** What the entries with no `#` make of a file. */
  statusAsWhole(path: string): SchemaStatus {
    return this.withoutSelectors()?.statusOf(path) ?? 'no';
  }

  excludes(path: string, part?: Selectable): boolean {
    if (this.isExcluded(path)) return true;
    return (
      part !== undefined &&
      this.deselected.some(({ matchesFile, selector }) => matchesFile(path) && selects(selector, part))
    );
  }

  statusOf(path: string): SchemaStatus {
    return getOrCreate(this.statuses, path, () => this.statusThroughLinks(path));
  }

  private statusThroughLinks(path: string): SchemaStatus {
    const own = this.statusByName(path);
    if (own !== 'no' || this.isExcluded(path)) return own;
    return (
      this.linkedPaths(path)
        .map((linked) => this.statusByName(linked))
        .find((verdict) => verdict !== 'no') ?? 'no'
    );
  }

  private linkedPaths(path: string): string[] {
    if (this.folderLinks.size === 0) return [];
    return foldersUpFrom(folderOf(path)).flatMap(
      (folder) => this.folderLinks.get(folder)?.map((link) => link + path.slice(folder.length)) ?? [],
    );
  }

  private statusByName(path: string): SchemaStatus {
    const schemas = this.files;
    if (path === this.config.file || !isInside(path, this.scope) || this.isExcluded(path)) return 'no';
    // A snapshot may be JSON too, so there no glob vouches for a file.
    if (this.config.policy.snapshots && isInside(path, this.config.policy.snapshots))
      return hasDataName(path) && (schemas.length === 0 || this.isListed(path)) ? 'by-content' : 'no';
    if (schemas.length === 0) return hasDataName(path) ? 'by-content' : 'no';
    if (schemas.includes(path)) return 'schema';
    if (!this.isListed(path) || isToolFile(path)) return 'no';
    if (this.vouchesFor(path) && (hasDataName(path) || this.endings.some((ending) => path.endsWith(ending))))
      return 'schema';
    // A folder of schemas also holds a README.
    return hasDataName(path) || !nameOf(path).includes('.') ? 'by-content' : 'no';
  }
}

/** What a glob spells out after its last star, as in `*.event` and `*.{json,event}`. */
function endingsOf(glob: string): string[] {
  const [, start = '', choices = '', end = ''] = /\*(\.[\w.-]*|(?=\{\.))(?:\{([\w.,-]+)\})?([\w.-]*)$/.exec(glob) ?? [];
  return choices
    .split(',')
    .map((choice) => start + choice + end)
    .filter((ending) => ending.length > 1);
}

export type Selectable = Pick<Part, 'name' | 'givenName' | 'pointer' | 'sharedAt'>;

/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export function selects(selector: string, schema: Selectable): boolean {
  if (selector === schema.name) return true;
  if (!selector.startsWith('/')) {
    const matches = isGlob(selector) ? matcherOf([selector]) : (name: string) => name === selector;
    return [schema.name, ...itemNamesOf(schema)].some((name) => matches(name));
  }
  return present([schema.pointer, schema.sharedAt, pointerByName(schema)]).some(
    (place) =>
      `${place}/`.startsWith(`${selector}/`) || (isGlob(selector) && matcherOf([selector.slice(1)])(place.slice(1))),
  );
}

/** The pointer with names for positions, as in `/events/checkout/schema`. A schema that a pointer selected is already named so. */
export function pointerByName({ name, givenName = name, pointer }: Selectable): string {
  return name.startsWith('/') ? givenName : pointer.replace(/\/\d+(?=\/|$)/, () => pointerSegment(name));
}

/** The names of the list items on the way to a schema that a pointer found. */
export function itemNamesOf({ name, givenName = name, pointer }: Selectable): readonly string[] {
  if (!name.startsWith('/') || name === pointer) return NONE;
  const steps = parsePointer(pointer);
  return parsePointer(givenName).filter((step, index) => /^\d+$/.test(steps[index] ?? '') && step !== steps[index]);
}

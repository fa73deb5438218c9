import type { Config } from '../config/config.js';
import { type Matcher, matcherOf } from '../config/globs.js';
import { hasDataName, isToolFile } from '../documents/file-names.js';
import { isSchemaFile } from '../documents/recognize.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { attempt, DriftError } from '../errors.js';
import { Mapper } from '../mapping/mapper.js';
import { isInside, nameOf } from '../revisions/paths.js';
import type { Revision } from '../revisions/revision.js';
import { realPath } from '../revisions/symlinks.js';

/** Which files a config takes for schemas, as far as their paths tell. */
export class Selection {
  private readonly isListed: Matcher;
  private readonly isNamed: Matcher;
  private readonly isExcluded: Matcher;

  constructor(
    private readonly config: Config,
    private readonly scope: string,
  ) {
    const { schemas, exclude } = config.policy;
    this.isListed = matcherOf(schemas);
    this.isExcluded = matcherOf(exclude);
    this.isNamed = namedOutright(schemas);
  }

  /** `by-content` when only a look inside can tell. */
  verdict(path: string): 'schema' | 'by-content' | 'no' {
    if (path === this.config.file || this.isExcluded(path)) return 'no';
    if (this.config.policy.schemas.length === 0)
      return hasDataName(path) && isInside(path, this.scope) ? 'by-content' : 'no';
    if (!this.isListed(path)) return 'no';
    if (hasDataName(path) || this.isNamed(path)) return 'schema';
    // A folder of schemas also holds a README and a LICENSE.
    return isToolFile(path) || nameOf(path).includes('.') ? 'no' : 'by-content';
  }

  lists(path: string): boolean {
    return this.isListed(path);
  }
}

/** Matches the files that a glob asks for by their very name or by an unusual ending, such as `*.event`. */
function namedOutright(globs: readonly string[]): Matcher {
  const endings = globs.flatMap((glob) => /\*(\.[\w.-]+)$/.exec(glob)?.[1] ?? []);
  return (path) => globs.includes(path) || (!isToolFile(path) && endings.some((ending) => path.endsWith(ending)));
}

/** One revision, ready to be read and mapped by its own config. */
export class Side {
  readonly store: DocumentStore;
  readonly mapper: Mapper;

  constructor(
    readonly revision: Revision,
    readonly config: Config,
    isReadable: (path: string) => boolean,
    cache: ContentCache,
  ) {
    this.store = new DocumentStore(revision, isReadable, cache);
    this.mapper = new Mapper(this.store, config.options);
  }

  has(path: string): boolean {
    return this.revision.entry(path) !== undefined;
  }

  isLink(path: string): boolean {
    return this.revision.entry(path)?.isSymlink === true;
  }

  /** The file that a link leads to, if it leads to one. */
  linkTarget(link: string): string | undefined {
    const target = attempt(() => realPath(this.revision, link));
    return target instanceof DriftError ? undefined : target;
  }

  isLoadable(path: string): boolean {
    const entry = this.revision.entry(path);
    return entry !== undefined && (entry.isSymlink || this.store.isReadable(path));
  }

  loadablePaths(): string[] {
    return [...this.revision.paths()].filter((path) => this.isLoadable(path));
  }

  holdsSchema(file: string): boolean {
    return isSchemaFile(this.store, file);
  }
}

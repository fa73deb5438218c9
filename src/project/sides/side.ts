import { mayHoldSchemas, recognizeSchema } from '../../documents/recognize.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { realPath } from '../../documents/revisions/symlinks.js';
import { type ContentCache, DocumentStore } from '../../documents/store.js';
import { possibleRefsIn } from '../../documents/subschemas.js';
import type { MappingOptions } from '../../mapping/options.js';
import { getOrCreate, lazy } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import { mappedWith } from '../config/both-sides.js';
import type { Config } from '../config/config.js';
import type { Container } from '../containers/container.js';
import { DEFINITIONS, describesValue } from '../containers/definitions.js';
import { CONTAINER_KEYS, containerOf } from '../containers/index.js';
import { Mapper } from './mapper.js';

/** One revision, ready to be read and mapped by its own config. */
export class Side {
  readonly store: DocumentStore;
  readonly mapper: Mapper;
  private readonly containers = new Map<string, Container | undefined>();
  private readonly linkTargets = new Map<string, string | undefined>();

  constructor(
    readonly revision: Revision,
    readonly config: Config,
    private readonly isReadable: (path: string) => boolean,
    private readonly cache: ContentCache,
  ) {
    this.store = new DocumentStore(revision, isReadable, cache);
    this.mapper = new Mapper(this.store, config.options);
  }

  withOptions(options: MappingOptions): Side {
    return new Side(this.revision, mappedWith(this.config, options), this.isReadable, this.cache);
  }

  has(path: string): boolean {
    return this.revision.entry(path) !== undefined;
  }

  isLink(path: string): boolean {
    return this.revision.entry(path)?.isSymlink === true;
  }

  /** The file that a link leads to, if it leads to one. */
  linkTarget(link: string): string | undefined {
    return getOrCreate(this.linkTargets, link, () => {
      const target = attempt(() => realPath(this.revision, link));
      return target instanceof DriftError ? undefined : target;
    });
  }

  /** The regular file that a path is or leads to, if it can be read. */
  fileAt(path: string): string | undefined {
    const file = this.isLink(path) ? this.linkTarget(path) : path;
    return file !== undefined && this.isLoadable(file) ? file : undefined;
  }

  isLoadable(path: string): boolean {
    const entry = this.revision.entry(path);
    return entry !== undefined && (entry.isSymlink || this.store.isReadable(path));
  }

  readonly loadablePaths = lazy((): readonly string[] =>
    [...this.revision.paths()].filter((path) => this.isLoadable(path)),
  );

  /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
  targetsOf(file: string): (string | undefined)[] {
    return possibleRefsIn(this.store.open(file).root).map((ref) => this.mapper.resolver.resourceOf(ref)?.file);
  }

  /** Undefined for a file that is one schema, or none, or cannot be parsed. */
  containerOf(file: string): Container | undefined {
    return getOrCreate(this.containers, file, () => {
      const root = mayHoldSchemas(this.store, file, CONTAINER_KEYS) ? this.store.tryOpen(file)?.root : undefined;
      return root && containerOf(root);
    });
  }

  /** Whether a file that a pointer leads into is a schema itself. A mere wrapper may have a `type` or `items` too. */
  isOneSchema(file: string): boolean {
    const root = this.store.tryOpen(file)?.root;
    if (!root || !describesValue(root)) return false;
    return root.get('properties') !== undefined || recognizeSchema(this.store, file) !== undefined;
  }

  /** Whether a file that nobody named is to be checked. */
  holdsSchema(file: string): boolean {
    const container = this.containerOf(file);
    return container && container !== DEFINITIONS
      ? !container.isOptIn
      : recognizeSchema(this.store, file) !== undefined;
  }
}

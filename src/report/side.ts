import { getOrCreate, NONE } from '../collections.js';
import type { Config } from '../config/config.js';
import { IMPLIED_EXTENSIONS } from '../documents/file-names.js';
import { lastSegment } from '../documents/mentions.js';
import type { SchemaNode } from '../documents/node.js';
import { isSchemaFile } from '../documents/recognize.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { attempt, DriftError } from '../errors.js';
import { refuseFlaws } from '../mapping/gaps.js';
import { Mapper } from '../mapping/mapper.js';
import { nameOf } from '../revisions/paths.js';
import type { Revision } from '../revisions/revision.js';
import { realPath } from '../revisions/symlinks.js';

/** A regular file on one side. */
export interface Located {
  readonly side: Side;
  readonly file: string;
}

/** One revision, ready to be read and mapped by its own config. */
export class Side {
  readonly store: DocumentStore;
  readonly mapper: Mapper;
  private readonly linkTargets = new Map<string, string | undefined>();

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
    return getOrCreate(this.linkTargets, link, () => {
      const target = attempt(() => realPath(this.revision, link));
      return target instanceof DriftError ? undefined : target;
    });
  }

  isLoadable(path: string): boolean {
    const entry = this.revision.entry(path);
    return entry !== undefined && (entry.isSymlink || this.store.isReadable(path));
  }

  loadablePaths(except?: ReadonlySet<string>): string[] {
    return [...this.revision.paths()].filter((path) => !except?.has(path) && this.isLoadable(path));
  }

  /** The files that are named as one of these addresses ends. */
  namesakesOf(addresses: readonly string[]): string[] {
    const names = new Set(
      addresses.map(lastSegment).flatMap((name) => IMPLIED_EXTENSIONS.map((ending) => name + ending)),
    );
    return [...this.revision.paths()].filter((path) => names.has(nameOf(path)) && this.isLoadable(path));
  }

  /** What a file may refer to outside itself; nothing if it is not here or cannot be read. */
  addressesIn(file: string): readonly string[] {
    const addresses = this.isLoadable(file) ? attempt(() => this.store.mentions(file, 'refs')) : NONE;
    return addresses instanceof DriftError ? NONE : addresses;
  }

  /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
  targetsOf(file: string, refsIn: (root: SchemaNode) => SchemaNode[]): (string | undefined)[] {
    return refsIn(this.store.open(file).root).map((ref) => this.mapper.resolver.resourceOf(ref)?.file);
  }

  canMap(file: string): boolean {
    return !(attempt(() => refuseFlaws(this.mapper.map(file))) instanceof DriftError);
  }

  holdsSchema(file: string): boolean {
    return isSchemaFile(this.store, file);
  }
}

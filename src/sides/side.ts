import { getOrCreate, uniqueBy } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Container, Contents, Part } from '../containers/container.js';
import { asDefinitions, DEFINITIONS, describesValue } from '../containers/definitions.js';
import { containerOf, withDistinctNames } from '../containers/index.js';
import type { SchemaNode } from '../documents/node.js';
import { mayHoldSchemas, signOfSchema } from '../documents/recognize.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { attempt, DriftError } from '../errors.js';
import type { Budget } from '../facts/budget.js';
import { refuseFlaws } from '../mapping/gaps.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { MappingOptions } from '../mapping/options.js';
import type { Located } from '../pairing/pair.js';
import type { Revision } from '../revisions/revision.js';
import { realPath } from '../revisions/symlinks.js';
import { Mapper } from './mapper.js';
import { partsAt } from './pointers.js';
import { selects } from './selectors.js';

/** One revision, ready to be read and mapped by its own config. */
export class Side {
  readonly store: DocumentStore;
  readonly mapper: Mapper;
  private readonly containers = new Map<string, Container | undefined>();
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

  loadablePaths(): string[] {
    return [...this.revision.paths()].filter((path) => this.isLoadable(path));
  }

  /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
  targetsOf(file: string, refsIn: (root: SchemaNode) => SchemaNode[]): (string | undefined)[] {
    return refsIn(this.store.open(file).root).map((ref) => this.mapper.resolver.resourceOf(ref)?.file);
  }

  /** Throws a DriftError when it cannot be parsed. */
  rootOf({ file, part }: Omit<Located, 'side'>): SchemaNode {
    return part?.root() ?? this.store.open(file).root;
  }

  map(schema: Omit<Located, 'side'>, budget?: Budget, options?: MappingOptions): MappedSchema {
    return this.mapper.map(this.rootOf(schema), this.typesOf(schema), budget, options);
  }

  typesOf({ file, part }: Omit<Located, 'side'>): Container['types'] {
    return part && this.containerOf(file)?.types;
  }

  /** Undefined for a file that is one schema, or none, or cannot be parsed. */
  containerOf(file: string): Container | undefined {
    return getOrCreate(this.containers, file, () => {
      const root = mayHoldSchemas(this.store, file) ? this.store.tryOpen(file)?.root : undefined;
      return root && containerOf(root);
    });
  }

  /** The schemas in a file, or those that `selectors` name. Undefined for a file that is to be taken whole. */
  contentsOf(
    file: string,
    selectors: readonly string[] = [],
    isExcluded = (_part: Part): boolean => false,
  ): Contents | undefined {
    const container = this.containerOf(file);
    const root = container || selectors.length > 0 ? this.store.tryOpen(file)?.root : undefined;
    const contents = root && container && withDistinctNames(container.read(root, this.mapper.resolver, isExcluded));
    if (!root || selectors.length === 0) return contents;
    // A bundle may gain a type of its own, so the definitions of any schema go by the same names as a bundle's.
    const named = contents?.parts ?? (this.isOneSchema(file) ? asDefinitions(root, this.mapper.resolver) : []);
    const byPointer = new Map(named.map((part) => [part.pointer, part]));
    const parts = selectors.flatMap((selector) => {
      const known = named.filter((part) => selects(selector, part));
      if (!selector.startsWith('/') || (contents && known.length > 0)) return known;
      return partsAt(selector, root, this.isOneSchema(file)).map((part) => byPointer.get(part.pointer) ?? part);
    });
    const selected = uniqueBy(parts, ({ pointer, name }) => `${pointer} ${name}`);
    return withDistinctNames({ parts: selected.map((part) => ({ ...part, isEntry: true })) });
  }

  canMap(file: string): boolean {
    return !(attempt(() => refuseFlaws(this.map({ file }))) instanceof DriftError);
  }

  /** Whether a file that a pointer leads into is a schema itself. A mere wrapper may have a `type` or `items` too. */
  isOneSchema(file: string): boolean {
    const root = this.store.tryOpen(file)?.root;
    if (!root || !describesValue(root)) return false;
    return root.get('properties') !== undefined || signOfSchema(this.store, file) !== undefined;
  }

  /** Whether a file that nobody named is to be checked. */
  holdsSchema(file: string): boolean {
    const container = this.containerOf(file);
    return container && container !== DEFINITIONS ? !container.isOptIn : signOfSchema(this.store, file) !== undefined;
  }
}

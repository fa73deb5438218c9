import { getOrCreate } from '../collections.js';
import type { Config } from '../config/config.js';
import { parsePointer } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { isSchemaFile } from '../documents/recognize.js';
import { type ContentCache, DocumentStore } from '../documents/store.js';
import { attempt, DriftError } from '../errors.js';
import type { Budget } from '../mapping/budget.js';
import { refuseFlaws } from '../mapping/gaps.js';
import { type MappedSchema, Mapper } from '../mapping/mapper.js';
import type { Revision } from '../revisions/revision.js';
import { realPath } from '../revisions/symlinks.js';
import { code } from '../wording.js';
import type { Located } from './pair.js';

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

  loadablePaths(): string[] {
    return [...this.revision.paths()].filter((path) => this.isLoadable(path));
  }

  /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
  targetsOf(file: string, refsIn: (root: SchemaNode) => SchemaNode[]): (string | undefined)[] {
    return refsIn(this.store.open(file).root).map((ref) => this.mapper.resolver.resourceOf(ref)?.file);
  }

  /** Throws a DriftError when the file cannot be parsed or lacks that place. */
  rootOf({ file, pointer = '' }: Omit<Located, 'side'>): SchemaNode {
    const root = this.store.open(file).root.at(parsePointer(pointer));
    if (!root) throw new DriftError(`there is nothing at ${code(`#${pointer}`)}`, { file });
    return root;
  }

  map(schema: Omit<Located, 'side'>, budget?: Budget): MappedSchema {
    return this.mapper.map(this.rootOf(schema), budget);
  }

  canMap(file: string): boolean {
    return !(attempt(() => refuseFlaws(this.map({ file }))) instanceof DriftError);
  }

  holdsSchema(file: string): boolean {
    return isSchemaFile(this.store, file);
  }
}

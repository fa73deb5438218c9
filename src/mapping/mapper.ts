import { isObject } from '../documents/json.js';
import type { SchemaDocument, SchemaNode } from '../documents/node.js';
import { Resolver } from '../documents/resolver.js';
import type { DocumentStore } from '../documents/store.js';
import { formatCount, LIMITS } from '../limits.js';
import { type Mapped, type Slot, slotsOf, tooManyLevels } from './graph.js';
import { json2sparkRoot } from './json2spark.js';
import type { MappingOptions } from './options.js';
import { PlainField } from './plain.js';
import { StandardMapping } from './standard.js';

export interface MappedSchema {
  readonly document: SchemaDocument;
  readonly root: Slot;
}

/** Maps the schemas of one revision, with that revision's options. */
export class Mapper {
  readonly resolver: Resolver;
  private readonly standard: StandardMapping;
  /** The shared definitions that are known to map all the way down. */
  private readonly complete = new Set<Mapped>();

  constructor(
    readonly store: DocumentStore,
    readonly options: MappingOptions,
  ) {
    this.resolver = new Resolver(store, options.refs);
    this.standard = new StandardMapping(this.resolver, options);
  }

  /** Throws a DriftError if any part of the schema cannot be mapped, so nothing fails later. */
  map(file: string): MappedSchema {
    const document = this.store.open(file);
    const { root: node } = document;
    if (!isObject(node.value) && typeof node.value !== 'boolean') {
      throw node.error(node.value === null ? 'the file holds no schema' : 'a schema must be an object, true or false');
    }
    const root = (this.options.mapping === 'json2spark' && json2sparkRoot(node)) || this.standard.root(node);
    this.mapEverythingBelow(root);
    return { document, root };
  }

  private mapEverythingBelow(root: Slot): void {
    const depths = new Map([[root.type, 0]]);
    const shared: Mapped[] = [];
    depths.forEach((depth, type) => {
      if (depths.size > LIMITS.combinations) {
        throw root.node.error(
          `the schema combines into more than the limit of ${formatCount(LIMITS.combinations)} types`,
        );
      }
      if (type.kind === 'fallback') for (const shape of type.hidden()) depths.set(shape, depth);
      for (const slot of slotsOf(type)) {
        if (slot instanceof PlainField) continue;
        if (slot.type.kind === 'atom' || depths.has(slot.type) || this.complete.has(slot.type)) continue;
        if (depth >= LIMITS.columnDepth) throw tooManyLevels(slot);
        depths.set(slot.type, depth + 1);
        if (slot.refs.length > 0) shared.push(slot.type);
      }
    });
    for (const type of shared) this.complete.add(type);
  }
}

export function unresolvedRefsIn(root: Slot): SchemaNode[] {
  const slots = new Set([root]);
  for (const { type } of slots) for (const slot of slotsOf(type)) slots.add(slot);
  return [...new Map([...slots].flatMap(({ unresolved }) => unresolved.map((ref) => [ref.id, ref] as const))).values()];
}

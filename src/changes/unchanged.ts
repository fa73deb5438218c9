import { getOrCreate } from '../collections.js';
import { isContainer, type Json, type JsonObject, type JsonPath, mayBeReordered } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { REF_KEYWORDS } from '../documents/subschemas.js';
import { attempt, DriftError } from '../errors.js';
import type { Slot } from '../mapping/graph.js';
import type { Declaration } from '../mapping/term.js';

const REFS: ReadonlySet<string> = new Set(REF_KEYWORDS);
const BOUND = /^(m|exclusiveM)(in|ax)imum$/;

/** A schema on both sides. */
interface Nodes {
  readonly before: SchemaNode;
  readonly after: SchemaNode;
}

interface Twins extends Nodes {
  readonly referrers: Twins[];
  differ: boolean;
}

/** Finds the schemas whose text, and all that it refers to, is the same on both sides. Most of a large schema is. */
export class Unchanged {
  private readonly twins = new Map<SchemaNode, Map<SchemaNode, Twins>>();
  /** The old objects on the way to a difference, so that each level above it does not search for it again. */
  private readonly differing = new Map<Json, Json>();

  constructor(private readonly resolvers: readonly [before: Resolver, after: Resolver]) {}

  covers({ alternatives: old }: Slot, { alternatives: next }: Slot, only?: 'without-refs'): boolean {
    const sameLists = <T>(first: readonly T[], second: readonly T[], same: (a: T, b: T) => boolean): boolean =>
      first.length === second.length && first.every((item, index) => same(item, second[index] as T));
    const sameSchemas = (first: readonly SchemaNode[], second: readonly SchemaNode[]): boolean =>
      sameLists(first, second, (before, after) =>
        only ? this.refsIfSameText({ before, after })?.length === 0 : this.isSame(before, after),
      );
    const sameDeclaration = (first: Declaration, second: Declaration): boolean =>
      sameSchemas(first.all, second.all) && sameLists(first.extras ?? [], second.extras ?? [], sameSchemas);
    return old.length > 0 && sameLists(old, next, sameDeclaration);
  }

  private isSame(before: SchemaNode, after: SchemaNode): boolean {
    const fresh: Twins[] = [];
    const root = this.twinsOf(before, after, fresh);
    for (const twins of fresh) twins.differ = !this.followRefs(twins, fresh);
    const differing = fresh.filter(({ differ }) => differ);
    for (const { referrers } of differing) {
      for (const referrer of referrers.filter(({ differ }) => !differ)) {
        referrer.differ = true;
        differing.push(referrer);
      }
    }
    return !root.differ;
  }

  private twinsOf(before: SchemaNode, after: SchemaNode, fresh: Twins[]): Twins {
    const partners = getOrCreate(this.twins, before, () => new Map<SchemaNode, Twins>());
    return getOrCreate(partners, after, () => {
      const twins: Twins = { before, after, referrers: [], differ: false };
      fresh.push(twins);
      return twins;
    });
  }

  /** False when the two are already known to differ. */
  private followRefs(twins: Twins, fresh: Twins[]): boolean {
    const refs = this.refsIfSameText(twins);
    if (!refs) return false;
    return refs.every((path) => {
      const [before, after] = [twins.before, twins.after].map((node, side) =>
        attempt(() => this.resolvers[side]?.resolve(node.at(path) as SchemaNode)),
      );
      if (before instanceof DriftError || after instanceof DriftError) return false;
      if (!before || !after) return before === after;
      const targets = this.twinsOf(before, after, fresh);
      targets.referrers.push(twins);
      return !targets.differ;
    });
  }

  private refsIfSameText(twins: Nodes): JsonPath[] | undefined {
    const refs: JsonPath[] = [];
    return this.sameText(twins, twins.before.value, twins.after.value, [], refs) ? refs : undefined;
  }

  private sameText(twins: Nodes, first: Json, second: Json, path: string[], refs: JsonPath[]): boolean {
    if (!isContainer(first) || !isContainer(second)) {
      const key = path.at(-1) ?? '';
      if (typeof first === 'string' && REFS.has(key)) refs.push([...path]);
      // A bound is read from its digits, which may differ where the doubles do not.
      const isBound = typeof first === 'number' && BOUND.test(key);
      return first === second && (!isBound || twins.before.at(path)?.text === twins.after.at(path)?.text);
    }
    if (this.differing.get(first) === second) return false;
    const same = this.sameMembers(twins, first as JsonObject, second as JsonObject, path, refs);
    if (!same) this.differing.set(first, second);
    return same;
  }

  private sameMembers(twins: Nodes, first: JsonObject, second: JsonObject, path: string[], refs: JsonPath[]): boolean {
    const [keys, otherKeys] = [Object.keys(first), Object.keys(second)];
    if (keys.length !== otherKeys.length || Array.isArray(first) !== Array.isArray(second)) return false;
    const orderOf = (node: SchemaNode): string =>
      JSON.stringify(
        node
          .at(path)
          ?.members()
          .map(({ key }) => key),
      );
    if (!Array.isArray(first) && mayBeReordered(keys) && orderOf(twins.before) !== orderOf(twins.after)) return false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      path.push(key);
      if (key !== otherKeys[index] || !this.sameText(twins, first[key] as Json, second[key] as Json, path, refs))
        return false;
      path.pop();
    }
    return true;
  }
}

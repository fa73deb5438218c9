import type { Json, JsonPath } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import type { Declaration } from '../mapping/facts/term.js';
import type { Slot } from '../mapping/graph.js';
import type { KeywordTest } from '../mapping/options.js';
import { append, getOrCreate, NONE } from '../support/collections.js';
import { attempt, DriftError } from '../support/errors.js';
import type { TextComparison } from './same-text.js';
import { SameText } from './same-text.js';

type Only = 'without-refs' | undefined;

/** A schema on both sides. */
interface SchemaOnBothSides extends TextComparison {
  readonly before: SchemaNode;
  readonly after: SchemaNode;

  differ: boolean;
}

/** What is known of the schemas in one old file. */
interface FileMemo {
  readonly both: Map<SchemaNode, Map<SchemaNode, SchemaOnBothSides>>;
  readonly differing: Map<Json, Json>;
}

/**
 * Finds the schemas whose text, and all that it refers to, is the same on both sides but for keywords that no mapping
 * reads. Most of a large schema is.
 * A file that many schemas share is looked at once.
 */
export class Unchanged {
  private readonly files = new Map<string, FileMemo>();
  /** A column was taken for unchanged though a `description` in it differs, which calls for a new patch version. */
  hasPassedDescription = false;

  constructor(
    private readonly resolvers: readonly [before: Resolver, after: Resolver],
    readonly corresponds: Correspondence,
    private readonly isUnread: KeywordTest,
  ) {}

  covers({ alternatives: old }: Slot, { alternatives: next }: Slot, only?: Only): boolean {
    if (old.length === 0 || old.length !== next.length) return false;
    return old.every(({ all, extras = NONE }, index) => {
      const { all: nextAll, extras: nextExtras = NONE } = next[index] as Declaration;
      return (
        this.areSame(all, nextAll, only) &&
        extras.length === nextExtras.length &&
        extras.every((branch, position) => this.areSame(branch, nextExtras[position] ?? NONE, only))
      );
    });
  }

  hasSameText(before: SchemaNode, after: SchemaNode): boolean {
    const { refs, passed } = this.compareText(before, after);
    return refs !== undefined && passed.size === 0;
  }

  /** Lets go of the nodes of an old file. */
  forget(file: string): void {
    this.files.delete(file);
  }

  private areSame(old: readonly SchemaNode[], next: readonly SchemaNode[], only: Only): boolean {
    return old.length === next.length && old.every((node, index) => this.isSame(node, next[index] as SchemaNode, only));
  }

  private isSame(before: SchemaNode, after: SchemaNode, only: Only): boolean {
    const text = this.compareText(before, after);
    const { refs } = text;
    if (!refs || refs.length === 0 || only) return refs?.length === 0 && this.passes(text);
    return !(this.recall(before, after) ?? this.settle(this.remember(before, after, text))).differ;
  }

  private passes({ passed }: TextComparison): true {
    this.hasPassedDescription ||= passed.has('description');
    return true;
  }

  private compareText(before: SchemaNode, after: SchemaNode): TextComparison {
    return (
      this.recall(before, after) ?? new SameText(before, after, this.memoOf(before).differing, this.isUnread).compare()
    );
  }

  /** Follows the `$ref`s as far as they go. Whatever reaches a difference differs, also round a cycle. */
  private settle(root: SchemaOnBothSides): SchemaOnBothSides {
    const fresh = [root];
    const referrers = new Map<SchemaOnBothSides, SchemaOnBothSides[]>();
    for (const both of fresh) {
      both.differ = !both.refs?.every((path) => {
        const targets = this.follow(both, path, fresh);
        if (typeof targets === 'string') return targets === 'nowhere';
        append(referrers, targets, both);
        return !targets.differ;
      });
    }
    const differing = fresh.filter(({ differ }) => differ);
    for (const targets of differing) {
      for (const referrer of referrers.get(targets) ?? []) {
        if (!referrer.differ) differing.push(referrer);
        referrer.differ = true;
      }
    }
    for (const both of fresh) if (!both.differ) this.passes(both);
    return root;
  }

  /** Where one `$ref` leads on the two sides. Targets that are seen for the first time join `fresh`. */
  private follow(
    both: SchemaOnBothSides,
    path: JsonPath,
    fresh: SchemaOnBothSides[],
  ): SchemaOnBothSides | 'nowhere' | 'apart' {
    const before = attempt(() => this.resolvers[0].resolve(both.before.at(path) as SchemaNode));
    const after = attempt(() => this.resolvers[1].resolve(both.after.at(path) as SchemaNode));
    if (before instanceof DriftError || after instanceof DriftError) return 'apart';
    if (!before || !after) return before === after ? 'nowhere' : 'apart';
    if (!this.corresponds(before, after)) return 'apart';
    const known = this.recall(before, after);
    if (known) return known;
    const targets = this.remember(before, after, this.compareText(before, after));
    fresh.push(targets);
    return targets;
  }

  private recall(before: SchemaNode, after: SchemaNode): SchemaOnBothSides | undefined {
    return this.memoOf(before).both.get(before)?.get(after);
  }

  private remember(before: SchemaNode, after: SchemaNode, { refs, passed }: TextComparison): SchemaOnBothSides {
    const both: SchemaOnBothSides = { before, after, refs, passed, differ: !refs };
    getOrCreate(this.memoOf(before).both, before, () => new Map()).set(after, both);
    return both;
  }

  private memoOf({ file }: SchemaNode): FileMemo {
    return getOrCreate(this.files, file, () => ({ both: new Map(), differing: new Map() }));
  }
}

/**
 * Whether a new place stands for an old one. It pairs places one to one, so recursion among those that it pairs is cut
 * alike on both sides. Equal text is not enough: a copy that refers to its original is no longer recursive.
 */
export type Correspondence = (before: SchemaNode, after: SchemaNode) => boolean;

export const isSamePlace: Correspondence = (before, after) =>
  before.pointer === after.pointer && before.file === after.file;

/** For a schema that has moved. What is inside it goes along, and any other file keeps the first partner that it meets. */
export function followMove(oldRoot: SchemaNode, newRoot: SchemaNode): Correspondence {
  const successors = new Map([[oldRoot.file, newRoot.file]]);
  const taken = new Set([newRoot.file]);
  const arePartners = (old: string, next: string): boolean => {
    if (successors.has(old) || taken.has(next)) return successors.get(old) === next;
    successors.set(old, next);
    taken.add(next);
    return true;
  };
  return (before, after) => {
    if (!arePartners(before.file, after.file)) return false;
    if (before.file !== oldRoot.file || oldRoot.pointer === newRoot.pointer) return before.pointer === after.pointer;
    if (isBelow(before, oldRoot) && isBelow(after, newRoot))
      return before.pointer.slice(oldRoot.pointer.length) === after.pointer.slice(newRoot.pointer.length);
    const overlaps = (root: SchemaNode): boolean => isBelow(before, root) || isBelow(root, before);
    return before.pointer === after.pointer && !overlaps(oldRoot) && !overlaps(newRoot);
  };
}

function isBelow(node: SchemaNode, above: SchemaNode): boolean {
  return `${node.pointer}/`.startsWith(`${above.pointer}/`);
}

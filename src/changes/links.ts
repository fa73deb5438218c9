import { getOrCreate, NONE } from '../collections.js';
import { isContainer, type Mapped, recursionFallback, type Slot, slotsOf } from '../mapping/graph.js';
import { ANY, ARRAY, CONTAINER } from '../mapping/kinds.js';
import { PlainField } from '../mapping/plain.js';
import type { Difference, Step } from './change.js';
import { broughtIn, newClashes, type Probe } from './hazards.js';
import { HiddenShapes } from './hidden.js';
import { firstMoved, matchFields } from './match-fields.js';
import { isText, retypingOf } from './retyping.js';

export interface Comparison {
  readonly probes: readonly Probe[];
  /** Whether the same text maps to the same type on both sides. */
  readonly hasSameOptions: boolean;
}

/** Two containers side by side. With no comparable old one, only hazards are looked for below. */
export interface Pair {
  readonly before: Mapped | undefined;
  readonly after: Mapped;
  /** The children that differ or have children themselves. */
  links?: readonly Link[];
  reordered?: Difference | undefined;
  clashes?: Map<Slot, string> | undefined;
  commentsDiffer?: boolean;
}

/** A column on both sides: what differs at it, and the pair to go on with. */
export interface Link {
  readonly step: Step;
  readonly before: Mapped | undefined;
  readonly after: Mapped | undefined;
  readonly differences: readonly Difference[];
  readonly below: Pair | undefined;
  readonly parent: Pair | undefined;
  readonly isTopLevel: boolean;
}

/** The side that re-enters a step above it; or both, and then `alike` if it is the same step. */
type Cut = 'before' | 'after' | 'alike' | 'apart';

/** The product of two type graphs, built as far as it is walked. */
export class Links {
  private readonly pairs = new Map<Mapped, Map<Mapped | undefined, Pair>>();
  private readonly cuts = new Map<Link, Map<Cut, Link>>();
  private readonly retypings = new Map<Mapped, Map<Mapped, Difference>>();
  private readonly hidden = new HiddenShapes();

  constructor(private readonly comparison: Comparison) {}

  root(before: Slot | undefined, after: Slot): Link {
    return this.link({ kind: 'root', name: '', before, after }, before?.type, after.type, undefined, false);
  }

  open(pair: Pair, isRoot: boolean): readonly Link[] {
    if (pair.links) return pair.links;
    const { before, after } = pair;
    const kind = after.kind === 'struct' ? 'field' : after.kind === 'array' ? 'element' : 'value';
    const [oldSlots, newSlots] = [before ? slotsOf(before) : NONE, slotsOf(after)];
    const matches = matchFields(oldSlots, newSlots);
    const moved = firstMoved(oldSlots, matches);
    pair.reordered = moved && { kind: 'fields-reordered', moved };
    if (kind === 'field' && after.kinds !== ARRAY) pair.clashes = newClashes(oldSlots, newSlots);
    const links: Link[] = [];
    for (const match of matches) {
      if (this.comparison.hasSameOptions && match.before instanceof PlainField && match.before.readsLike(match.after))
        continue;
      const name = kind === 'field' ? ((match.before ?? match.after) as Slot).name : kind;
      const step: Step = { kind, name, before: match.before, after: match.after };
      const link = this.link(step, match.before?.type, match.after?.type, pair, isRoot);
      if (link.below || link.differences.length > 0) links.push(link);
      if (match.before?.comment !== match.after?.comment) pair.commentsDiffer = true;
    }
    pair.links = links;
    return links;
  }

  /** The link as it is on a path where recursion makes a fallback of it. */
  cut(link: Link, cut: Cut): Link {
    return getOrCreate(
      getOrCreate(this.cuts, link, () => new Map()),
      cut,
      () => {
        const { step, parent, isTopLevel } = link;
        const before = cut === 'after' ? link.before : recursionFallback(step.before as Slot);
        const after = cut === 'before' ? link.after : recursionFallback(step.after as Slot);
        const whole = this.link(step, before, after, parent, isTopLevel);
        // What such a loop hides is reported above, where it is a column.
        const differences = whole.differences.filter(
          ({ kind }) => cut !== 'alike' || kind !== 'fallback-shape-changed',
        );
        return { ...whole, differences };
      },
    );
  }

  private link(
    step: Step,
    before: Mapped | undefined,
    after: Mapped | undefined,
    parent: Pair | undefined,
    isTopLevel: boolean,
  ): Link {
    const differences = parent && !parent.before ? [] : this.differencesAt(step, before, after);
    if (!after) return { step, before, after, differences, below: undefined, parent, isTopLevel };
    const oldSite = before && { step: step.kind, slot: step.before as Slot, type: before, isTopLevel };
    differences.push(
      ...broughtIn(this.comparison.probes, oldSite, {
        step: step.kind,
        slot: step.after as Slot,
        type: after,
        isTopLevel,
      }),
    );
    const subject = parent?.clashes?.get(step.after as Slot);
    if (subject !== undefined) differences.push({ kind: 'duplicate-column', subject, node: (step.after as Slot).node });
    const comparable = before && !retypingOf(before, after) ? before : undefined;
    const below = isContainer(after) ? this.pairOf(comparable, after, step.kind === 'root') : undefined;
    return { step, before, after, differences, below, parent, isTopLevel };
  }

  /** A root is never shared: targets treat the columns of a table unlike nested fields. */
  private pairOf(before: Mapped | undefined, after: Mapped, isRoot: boolean): Pair {
    if (isRoot) return { before, after };
    return getOrCreate(
      getOrCreate(this.pairs, after, () => new Map()),
      before,
      () => ({ before, after }),
    );
  }

  private differencesAt(step: Step, before: Mapped | undefined, after: Mapped | undefined): Difference[] {
    if (!after) return [{ kind: 'field-removed' }];
    if (!before)
      return step.kind === 'root' ? [] : [{ kind: step.after?.nullable ? 'field-added' : 'required-field-added' }];
    const differences: Difference[] = [];
    const newName = (step.after as Slot).name;
    if (step.kind === 'field' && newName !== step.name) differences.push({ kind: 'field-renamed', newName });
    const ofType = this.typeDifference(before, after);
    if (ofType) differences.push(ofType);
    const isNullable = step.after?.nullable;
    // A schema without a type allows null too: that is part of the change of type, not a second one.
    const comesWithType = ofType && (isNullable ? after : before).kinds === ANY;
    if (step.kind !== 'root' && step.before?.nullable !== isNullable && !comesWithType) {
      differences.push({ kind: isNullable ? 'nullability-relaxed' : 'nullability-tightened' });
    }
    return differences;
  }

  private typeDifference(before: Mapped, after: Mapped): Difference | undefined {
    const retyping = retypingOf(before, after);
    // One object for all the uses of a definition, so that the walk counts them as paths to one change.
    if (retyping)
      return getOrCreate(
        getOrCreate(this.retypings, after, () => new Map()),
        before,
        () => ({ kind: retyping }),
      );
    if (!isText(before) || (before.kind === 'atom' && after.kind === 'atom')) return undefined;
    // Behind a broken `$ref` nothing is known.
    if (after.kind === 'fallback' && after.reason === 'unresolved' && before.kind === 'fallback') return undefined;
    if (before.kind === 'atom') return { kind: 'fallback-shape-changed', hidden: undefined };
    const hidden = this.hidden.firstChange(before, after);
    const lost = before.kinds === ANY ? 0 : before.kinds & ~after.kinds;
    return hidden || (lost !== 0 && (lost === before.kinds || lost & CONTAINER))
      ? { kind: 'fallback-shape-changed', hidden }
      : undefined;
  }
}

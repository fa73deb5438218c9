import type { SchemaNode } from '../documents/node.js';
import { ANY, ARRAY, STRING } from '../mapping/facts/kinds.js';
import { isAtom, isContainer, type Mapped, recursionFallback, type Slot, slotsOf } from '../mapping/graph.js';
import { ignoredHint } from '../mapping/hints.js';
import { getOrCreate, NONE } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import type { Difference, Observation, Step } from './change.js';
import type { ComparisonOptions } from './compare.js';
import { compareDeprecations, requireValidSunset } from './deprecation.js';
import {
  ALL_UNKNOWN,
  compareGaps,
  contradicts,
  isIncomparable,
  type UnknownFields,
  unknownFieldsBetween,
} from './gaps.js';
import { findDuplicateNames, findNewHazards } from './hazards.js';
import { JsonComparer } from './inside-json.js';
import { gainsFractions, kindChange } from './json-level.js';
import { firstMoved, isGuessedRename, matchFields } from './match-fields.js';
import { PairTable } from './pair-table.js';
import { compareUnderPin } from './pins.js';
import { isText, retypingOf } from './retyping.js';
import { compareValues } from './values.js';

/** Two containers side by side. With no comparable old one, only hazards are looked for below. */
export interface ContainerPair {
  readonly before: Mapped | undefined;
  readonly after: Mapped;
  readonly unknown: UnknownFields | undefined;
  children?: readonly Child[];
  /** The links of the children that may differ: on a path whose columns are declared where they were, and on any. */
  inPlace?: readonly Link[];
  anywhere?: readonly Link[];
  /** What differs in the container as a whole, such as the order of its fields. */
  observations?: readonly Observation[];
  clashes?: Map<Slot, string> | undefined;
  commentsDiffer?: boolean;
}

/** A column on both sides: what differs at it, and the pair to go on with. */
export interface Link {
  readonly step: Step;
  readonly before: Mapped | undefined;
  readonly after: Mapped | undefined;
  readonly observations: readonly Observation[];
  readonly below: ContainerPair | undefined;
  readonly parent: ContainerPair | undefined;
  readonly isTopLevel: boolean;
}

/** Its link is made once, and only if some path needs it. */
interface Child {
  readonly step: Step;
  link: Link | undefined;
}

type LinkEnds = Omit<Link, 'observations' | 'below'>;

/**
 * Where recursion makes JSON text of a column: only `before` the change, only `after` it, or on both sides. On both, it is
 * `alike` if they loop back to the same column, and `apart` if not. A new column counts as `alike`.
 */
export type Cut = 'before' | 'after' | 'alike' | 'apart';

// A finding takes far more memory than a column that is merely compared.
const STEPS_PER_CHANGE = 10;

/** The product of two type graphs, built as far as it is walked. */
export class Links {
  private readonly pairs = new PairTable<ContainerPair>();
  private readonly cuts = new Map<Link, Map<Cut, Link>>();
  private readonly retypings = new PairTable<Difference>();
  private readonly hidden: JsonComparer;

  constructor(readonly comparison: ComparisonOptions) {
    this.hidden = new JsonComparer(comparison);
  }

  root(before: Slot | undefined, after: Slot): Link {
    const step: Step = { kind: 'root', name: '', before, after };
    return this.link({ step, before: before?.type, after: after.type, parent: undefined, isTopLevel: false });
  }

  /** `hasMoved` when a column on the way to the pair is declared in another place than before. */
  open(pair: ContainerPair, isRoot: boolean, hasMoved: boolean): readonly Link[] {
    pair.children ??= this.childrenOf(pair);
    const known = hasMoved ? pair.anywhere : pair.inPlace;
    if (known) return known;
    const links: Link[] = [];
    for (const child of pair.children) {
      const { step } = child;
      if (this.isSettled(step, hasMoved)) continue;
      const { before, after } = step;
      const link = this.linkFor(child, pair, isRoot);
      if (link.below || link.observations.length > 0) links.push(link);
      if (before?.comment !== after?.comment) pair.commentsDiffer = true;
    }
    pair[hasMoved ? 'anywhere' : 'inPlace'] = links;
    return links;
  }

  /** The link of each child, also of those that cannot differ. */
  everyChild(pair: ContainerPair, isRoot: boolean): Link[] {
    pair.children ??= this.childrenOf(pair);
    return pair.children.map((child) => this.linkFor(child, pair, isRoot));
  }

  private linkFor(child: Child, parent: ContainerPair, isTopLevel: boolean): Link {
    const { step } = child;
    if (child.link) return child.link;
    child.link = this.link({ step, before: step.before?.type, after: step.after?.type, parent, isTopLevel });
    this.comparison.budget.spend(child.link.observations.length > 0 ? STEPS_PER_CHANGE : 0);
    return child.link;
  }

  private childrenOf(pair: ContainerPair): Child[] {
    const { before, after } = pair;
    const kind = after.kind === 'struct' ? 'field' : after.kind === 'array' ? 'element' : 'value';
    const [oldSlots, newSlots] = [before ? slotsOf(before) : NONE, slotsOf(after)];
    this.comparison.budget.spend(newSlots.length);
    const matches = matchFields(oldSlots, newSlots, this.comparison.budget);
    const moved = firstMoved(oldSlots, matches);
    pair.observations = [
      ...(moved ? [{ kind: 'fields-reordered', moved } as const] : NONE),
      ...this.compareOtherKeys(pair),
    ];
    if (kind === 'field' && after.kinds !== ARRAY) pair.clashes = findDuplicateNames(oldSlots, newSlots);
    return matches.map(({ before: old, after: next }) => {
      const name = kind === 'field' ? ((old ?? next) as Slot).name : kind;
      return { step: { kind, name, before: old, after: next }, link: undefined };
    });
  }

  /** The link as it is on a path where recursion makes a fallback of it. */
  cut(link: Link, cut: Cut): Link {
    const cuts = getOrCreate(this.cuts, link, () => new Map<Cut, Link>());
    return getOrCreate(cuts, cut, () => {
      const before = cut === 'after' ? link.before : link.step.before && recursionFallback(link.step.before);
      const after = cut === 'before' ? link.after : recursionFallback(link.step.after as Slot);
      return this.link({ ...link, before, after }, cut !== 'alike');
    });
  }

  /** The changes in a pair that recursion turns into JSON text wherever it stands. */
  compareAsJson(pair: ContainerPair): readonly Observation[] {
    return this.hidden.compareInside(pair);
  }

  compareOtherKeys({ before, after, unknown }: ContainerPair): readonly Observation[] {
    if (after.kind === 'struct') return this.hidden.compareOtherKeys(before as typeof after, after, unknown);
    if (after.kind !== 'map' || before?.kind !== 'map' || !before.others || !after.others) return NONE;
    // Values of unlike patterns are one fallback, which stays as it is when one pattern takes on the type of another.
    const [old, next] = [before.value().type, after.value().type];
    if (old.kind !== 'fallback' || next.kind !== 'fallback' || kindChange(old, next) === 'retyped') return NONE;
    return this.hidden
      .compareOtherKeys(before, after, unknown)
      .filter((each) => 'hidden' in each && each.hidden?.path.length === 1);
  }

  private link(column: LinkEnds, looksInside = true): Link {
    const { step, before, after, parent } = column;
    const isUnknownField = parent?.unknown?.includes(step.before, step.after) === true;
    if (!after) return linkOf(column, isUnknownField ? NONE : [{ kind: 'field-removed' }]);
    const next = step.after as Slot;
    const isAllUnknown = isUnknownField || (before !== undefined && isIncomparable(before, after));
    const unknown = isAllUnknown ? ALL_UNKNOWN : step.before && unknownFieldsBetween(step.before, next);
    const retyping = before && retypingOf(before, after);
    const comparable = retyping ? undefined : before;
    const observations: Observation[] = [];
    if (!parent || parent.before) observations.push(...this.findDifferences(column, isUnknownField, unknown));
    if (!unknown) observations.push(...this.findHazards(column));
    observations.push(...compareGaps(step.before, next, this.comparison));
    if (after.unpinned && !unknown && !this.isUnchanged(column))
      observations.push(...(orUndefined(() => compareUnderPin(before, after, this.comparison)) ?? NONE));

    // Where a gap may account for another kind of type, it may account for all that is in it.
    const inner = { before: comparable, after, unknown: unknown && retyping ? ALL_UNKNOWN : unknown };
    if (!isContainer(after)) {
      const hasInside = looksInside && !after.unpinned && (after.content ?? comparable?.content) !== undefined;
      if (hasInside && !this.isUnchanged(column)) observations.push(...this.hidden.compareInside(inner));
      return linkOf(column, observations);
    }
    // A root is never shared: targets treat the columns of a table unlike nested fields.
    const below = parent ? this.pairs.get(inner.before, after, inner.unknown, () => inner) : inner;
    return linkOf(column, observations, below);
  }

  isUnchanged({ step: { before, after } }: Pick<Link, 'step'>): boolean {
    return before !== undefined && after !== undefined && this.comparison.isUnchanged(before, after);
  }

  isDeclaredElsewhere({ before, after }: Step): boolean {
    if (!before || !after || before.owners.length !== after.owners.length) return true;
    return before.owners.some((owner, index) => !this.comparison.corresponds(owner, after.owners[index] as SchemaNode));
  }

  /** Below a column that has moved, recursion may be cut elsewhere than before. Without a `$ref` there is none. */
  private isSettled(step: Step, hasMoved: boolean): boolean {
    const { before, after } = step;
    if (!before || !after || before.name !== after.name || before.isRequired !== after.isRequired) return false;
    return this.comparison.isUnchanged(
      before,
      after,
      hasMoved || this.isDeclaredElsewhere(step) ? 'without-refs' : undefined,
    );
  }

  private findHazards({ step, before, after, parent, isTopLevel }: LinkEnds): readonly Difference[] {
    const slot = step.after as Slot;
    const oldSite = before && { step: step.kind, slot: step.before as Slot, type: before, isTopLevel };
    const site = { step: step.kind, slot, type: after as Mapped, isTopLevel };
    const hazards = findNewHazards(this.comparison.hazardChecks, oldSite, site);
    const subject = parent?.clashes?.get(slot);
    return subject === undefined ? hazards : [...hazards, { kind: 'duplicate-column', subject, node: slot.node }];
  }

  private findDifferences(
    { step, before, after }: LinkEnds,
    isUnknownField: boolean,
    unknown: UnknownFields | undefined,
  ): Difference[] {
    const [old, next] = [step.before, step.after] as [Slot, Slot];
    if (!before || !after) {
      if (step.kind === 'root' || isUnknownField) return [];
      requireValidSunset(next);
      return [{ kind: next.nullable ? 'field-added' : 'required-field-added' }];
    }
    const differences = compareDeprecations(step, this.comparison.earliestSunset);
    if (step.kind === 'field' && next.name !== step.name && !isUnknownField) {
      differences.push({ kind: 'field-renamed', newName: next.name, isGuess: isGuessedRename(old, next) });
    }
    const ofType = unknown && !contradicts(before, after) ? undefined : this.typeDifference(step, before, after);
    if (ofType) differences.push(ofType);
    const ignored = ofType || unknown || !this.comparison.takesHints ? undefined : ignoredHint(old, next);
    if (ignored) differences.push({ kind: 'hint-ignored', ...ignored });
    // A schema without a type allows null too: that is part of the change of type, not a second one.
    const saidNothing = step.kind !== 'field' && before.kind === 'fallback' && before.reason === 'any';
    const comesWithType = (ofType || saidNothing) && (next.nullable ? after : before).kinds === ANY;
    // Beside a gap, only `required` is sure to be the change's doing.
    const isKnown = !unknown || (!isUnknownField && old.isRequired !== next.isRequired);
    if (step.kind !== 'root' && old.nullable !== next.nullable && !comesWithType && isKnown) {
      differences.push({ kind: next.nullable ? 'nullability-relaxed' : 'nullability-tightened' });
    } else if (
      old.isDeclaredNullable === false &&
      next.isDeclaredNullable &&
      isKnown &&
      this.comparison.wants('nullability-relaxed')
    )
      differences.push({ kind: 'nullability-relaxed', isOnlyDeclared: true });
    if (!unknown && (!ofType || ofType.kind === 'type-widened'))
      differences.push(...compareValues(old, next, this.comparison));
    return differences;
  }

  private typeDifference(step: Step, before: Mapped, after: Mapped): Difference | undefined {
    const retyping = retypingOf(before, after);
    // One object for all the uses of a definition, so that the walk counts them as paths to one change.
    if (retyping) return this.retypings.get(before, after, undefined, () => ({ kind: retyping }));
    if (!isText(before) || (before.kind === 'atom' && after.kinds === STRING)) return undefined;
    if (isAtom(before, 'string'))
      return after.kind === 'atom' ? undefined : { kind: 'fallback-shape-changed', hidden: undefined };
    const effect = this.isUnchanged({ step }) ? undefined : kindChange(before, after);
    if (effect !== 'retyped' && !(effect && gainsFractions(before, after))) return undefined;
    const { node } = step.before as Slot;
    return { kind: 'fallback-shape-changed', hidden: { effect, path: NONE, branches: NONE, node, before, after } };
  }
}

function linkOf(
  { step, before, after, parent, isTopLevel }: LinkEnds,
  observations: Link['observations'],
  below?: ContainerPair,
): Link {
  return { step, before, after, parent, isTopLevel, observations, below };
}

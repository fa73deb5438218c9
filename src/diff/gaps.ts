import { declaredId, enclosingResource, importFor, isUrl, splitFragment } from '../documents/identifiers.js';
import type { SchemaNode } from '../documents/node.js';
import type { Gap } from '../mapping/facts/facts.js';
import { ANY } from '../mapping/facts/kinds.js';
import { isUnknown, type Mapped, type Slot, slotsOf } from '../mapping/graph.js';
import { NONE, present } from '../support/collections.js';
import type { Difference, Observation } from './change.js';
import type { ComparisonOptions } from './compare.js';
import { retypingOf } from './retyping.js';

/**
 * The children of a column that only one side can see, because the other has a gap there: a `$ref` that does not resolve,
 * or a flaw. A difference at such a child may come from the gap alone, so it is not reported.
 */
export interface UnknownFields {
  includes(before: Slot | undefined, after: Slot | undefined): boolean;
}

export const ALL_UNKNOWN: UnknownFields = { includes: () => true };

/** Undefined when both sides have the same gaps at this column. */
export function unknownFieldsBetween(before: Slot, after: Slot): UnknownFields | undefined {
  const [hiddenAtHead, hiddenAtBase] = [explainedByGaps(before, after), explainedByGaps(after, before)];
  if (!hiddenAtHead && !hiddenAtBase) return undefined;
  return {
    includes: (old, next) => Boolean((old && hiddenAtHead?.(old, next)) || (next && hiddenAtBase?.(next, old))),
  };
}

/** Tells for a child of the `resolved` side whether the gaps of the `broken` side can account for a difference at it. */
function explainedByGaps(resolved: Slot, broken: Slot): ((seen: Slot, other: Slot | undefined) => boolean) | undefined {
  if (gapsBeyond(broken, resolved).length === 0) return undefined;
  const targets = targetsBeyond(resolved, broken);
  // Neither side shows what the missing schema says, so it may declare or require any field.
  if (targets.length === 0) return (seen, other) => !other || (other.nullable && !seen.nullable);
  const isBehind = (node: SchemaNode): boolean => targets.some((target) => node.isWithin(target));
  return (seen) => seen.owners.some(isBehind) || seen.nullOrigin.some(isBehind) || isBehind(seen.node);
}

function gapsBeyond(slot: Slot, other: Slot | undefined): readonly Gap[] {
  if (slot.gaps.length === 0) return NONE;
  const subjectOf = ({ node, flaw }: Gap): string =>
    flaw ? `flaw ${node.text}` : String(node.value).replace(/#$/, '');
  const known = new Set(other?.gaps.map(subjectOf));
  return slot.gaps.filter((gap) => !known.has(subjectOf(gap)));
}

/** Where the `$ref`s lead that only `slot` can follow. */
function targetsBeyond(slot: Slot, other: Slot): SchemaNode[] {
  const followed = new Set(other.refs.filter(({ target }) => target).map(({ ref }) => ref.value));
  return present(slot.refs.filter(({ ref }) => !followed.has(ref.value)).map(({ target }) => target));
}

/** Whether nothing can be said of how the type changed. A new contradiction is known: no value fits any more. */
export function isIncomparable(before: Mapped, after: Mapped): boolean {
  return isUnknown(before) || (isUnknown(after) && after.kinds !== 0);
}

/** A change that no unknown part can explain away, since such a part only narrows a type or adds a branch. */
export function contradicts(before: Mapped, after: Mapped): boolean {
  return before.kinds !== 0 && after.kinds !== 0 && (before.kinds & after.kinds) === 0;
}

/** Reports each gap that is new at a column, or else each old one that kept the column from being compared. */
export function compareGaps(
  before: Slot | undefined,
  after: Slot,
  comparison: ComparisonOptions,
): readonly Observation[] {
  if (after.gaps.length === 0 && !(before && (before.gaps.length > 0 || isUnknown(before.type)))) return NONE;
  if (before && comparison.isUnchanged(before, after)) return NONE;
  const isNewlyUnknown = before && isUnknown(after.type) && !isUnknown(before.type);
  const fresh = gapsBeyond(after, before);
  const opened = fresh.length === 0 && isNewlyUnknown ? after.gaps : fresh;
  return [
    ...opened.map(
      (gap): Observation =>
        gap.flaw ? { kind: 'new-flaw', gap } : unresolvedRefChange(gap, before, after, comparison),
    ),
    ...(before && opened.length === 0 ? oldGaps(before, after) : NONE).map(
      (gap) => ({ kind: 'old-gap', gap }) as const,
    ),
  ];
}

function oldGaps(before: Slot, after: Slot): readonly Gap[] {
  if (!isUnknown(before.type)) return gapsBeyond(before, after);
  return before.gaps.length > 0 ? before.gaps : [{ node: before.type.origin[0] ?? before.node }];
}

/** A URL may well answer from elsewhere. A pointer or a path can lead only into the repository. */
function unresolvedRefChange(
  { node, hasDocument }: Gap,
  before: Slot | undefined,
  after: Slot,
  comparison: ComparisonOptions,
): Difference {
  if (!before || !losesColumns(before, after)) return { kind: 'ref-unresolved', node };
  const target = before.refs.find(({ ref }) => ref.value === node.value)?.target;
  const [address] = splitFragment(String(node.value));
  // A registry keeps the versions that its export leaves out.
  if (!hasDocument && importFor(node)) return { kind: 'ref-unresolved', node };
  if (hasDocument || !isUrl(address)) return { kind: 'ref-broken', node, target };
  if (!target) return { kind: 'ref-unresolved', node };
  const resource = enclosingResource(target);
  const successor = comparison.successorOf(resource);
  if (!successor) return { kind: 'ref-broken', node, target };
  const from = declaredId(resource);
  const to = successor.get('$id') ?? successor.get('id') ?? successor;
  return { kind: 'ref-unresolved', node, moved: from === undefined || from === to.value ? undefined : { from, to } };
}

function losesColumns(before: Slot, after: Slot): boolean {
  const [old, next] = [before.type, after.type];
  if (targetsBeyond(before, after).length > 0) return true;
  if (isUnknown(old) || old.kinds === ANY) return false;
  const names = new Set(slotsOf(next).map(({ name }) => name));
  return isUnknown(next) || retypingOf(old, next) !== undefined || slotsOf(old).some(({ name }) => !names.has(name));
}

import { getOrCreate, groupBy } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import type { Budget } from '../facts/budget.js';
import { keyOf, type Slot } from '../mapping/graph.js';
import { sameType } from '../mapping/same-type.js';

interface FieldMatch {
  readonly before: Slot | undefined;
  readonly after: Slot | undefined;
}

/** Pairs the fields of two structs by name, and a removal with an addition where they are clearly one rename. */
export function matchFields(before: readonly Slot[], after: readonly Slot[], budget: Budget): FieldMatch[] {
  if (before.length === after.length && before.every(({ name }, index) => name === after[index]?.name)) {
    return before.map((field, index) => ({ before: field, after: after[index] }));
  }
  const unmatched = groupBy(before, ({ name }) => name);
  const newKeys = new Set(after.map(keyOf));
  const partners = new Map<Slot, Slot>();
  for (const field of after) {
    // Under `names: snake_case` two keys can share a name, and then each goes with its own.
    const alike = unmatched.get(field.name) ?? [];
    const isClaimed = (old: Slot): boolean => keyOf(old) !== keyOf(field) && newKeys.has(keyOf(old));
    const index = alike.findIndex((old) => !isClaimed(old));
    const [partner] = index === -1 ? [] : alike.splice(index, 1);
    if (partner) partners.set(field, partner);
  }
  matchByLetterCase(before, after, partners);
  matchByPlace(before, after, partners, budget);
  const kept = new Set(partners.values());
  return [
    ...before.filter((field) => !kept.has(field)).map((field) => ({ before: field, after: undefined })),
    ...after.map((field) => ({ before: partners.get(field), after: field })),
  ];
}

function matchByLetterCase(before: readonly Slot[], after: readonly Slot[], partners: Map<Slot, Slot>): void {
  const kept = new Set(partners.values());
  const folded = ({ name }: Slot): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const removed = groupBy(
    before.filter((field) => !kept.has(field)),
    folded,
  );
  for (const [name, added] of groupBy(
    after.filter((field) => !partners.has(field)),
    folded,
  )) {
    const candidates = removed.get(name);
    if (candidates?.length === 1 && added.length === 1) partners.set(added[0] as Slot, candidates[0] as Slot);
  }
}

/** One field out and one of the same type in, between the same neighbours. */
function matchByPlace(
  before: readonly Slot[],
  after: readonly Slot[],
  partners: Map<Slot, Slot>,
  budget: Budget,
): void {
  const kept = new Set(partners.values());
  const removed = gapsAfter(before, (field) => (kept.has(field) ? field : undefined));
  for (const [anchor, added] of gapsAfter(after, (field) => partners.get(field))) {
    const [old, ...others] = removed.get(anchor) ?? [];
    const field = added[0] as Slot;
    if (!old || others.length > 0 || added.length > 1) continue;
    // An optional field that gives way to a required one is no longer clearly the same.
    if (sameType(old.type, field.type, budget) && (field.nullable || !old.nullable)) partners.set(field, old);
  }
}

/** The unmatched fields, by the old field that they follow. */
function gapsAfter(
  fields: readonly Slot[],
  anchorOf: (field: Slot) => Slot | undefined,
): Map<Slot | undefined, Slot[]> {
  const gaps = new Map<Slot | undefined, Slot[]>();
  let anchor: Slot | undefined;
  for (const field of fields) {
    const matched = anchorOf(field);
    if (matched) anchor = matched;
    else getOrCreate(gaps, anchor, () => []).push(field);
  }
  return gaps;
}

/**
 * The first field that now stands ahead of one that it followed. Only the order within one `properties` counts,
 * so that splitting a schema or reordering its branches is no change.
 */
export function firstMoved(before: readonly Slot[], matches: readonly FieldMatch[]): SchemaNode | undefined {
  if (matches.every((match, index) => match.before === before[index])) return undefined;
  const positions = new Map(before.map((field, index) => [field, index]));
  const latest = new Map<string, { position: number; node: SchemaNode }>();
  for (const { before: old, after } of matches) {
    if (old?.owners.length !== 1 || after?.owners.length !== 1 || old.name !== after.name) continue;
    const group = `${old.owners[0]?.id} ${after.owners[0]?.id}`;
    const position = positions.get(old) as number;
    const previous = latest.get(group);
    if (previous && previous.position > position) return previous.node;
    latest.set(group, { position, node: after.node });
  }
  return undefined;
}

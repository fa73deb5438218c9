import { getOrCreate, groupBy } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import type { Field } from '../mapping/graph.js';
import { sameType } from '../mapping/same-type.js';

export interface FieldMatch {
  readonly before: Field | undefined;
  readonly after: Field | undefined;
}

/** Pairs the fields of two structs by name, and a removal with an addition where they are clearly one rename. */
export function matchFields(before: readonly Field[], after: readonly Field[]): FieldMatch[] {
  if (before.length === after.length && before.every(({ name }, index) => name === after[index]?.name)) {
    return before.map((field, index) => ({ before: field, after: after[index] }));
  }
  const unmatched = groupBy(before, ({ name }) => name);
  const partners = new Map<Field, Field>();
  for (const field of after) {
    const partner = unmatched.get(field.name)?.shift();
    if (partner) partners.set(field, partner);
  }
  matchByLetterCase(before, after, partners);
  matchByPlace(before, after, partners);
  const kept = new Set(partners.values());
  return [
    ...before.filter((field) => !kept.has(field)).map((field) => ({ before: field, after: undefined })),
    ...after.map((field) => ({ before: partners.get(field), after: field })),
  ];
}

function matchByLetterCase(before: readonly Field[], after: readonly Field[], partners: Map<Field, Field>): void {
  const kept = new Set(partners.values());
  const folded = ({ name }: Field): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const removed = groupBy(
    before.filter((field) => !kept.has(field)),
    folded,
  );
  for (const [name, added] of groupBy(
    after.filter((field) => !partners.has(field)),
    folded,
  )) {
    const candidates = removed.get(name);
    if (candidates?.length === 1 && added.length === 1) partners.set(added[0] as Field, candidates[0] as Field);
  }
}

/** One field out and one of the same type in, between the same neighbours. */
function matchByPlace(before: readonly Field[], after: readonly Field[], partners: Map<Field, Field>): void {
  const kept = new Set(partners.values());
  const removed = gapsAfter(before, (field) => (kept.has(field) ? field : undefined));
  for (const [anchor, added] of gapsAfter(after, (field) => partners.get(field))) {
    const [old, ...others] = removed.get(anchor) ?? [];
    const field = added[0] as Field;
    if (old && others.length === 0 && added.length === 1 && sameType(old.type, field.type)) partners.set(field, old);
  }
}

/** The unmatched fields, by the old field that they follow. */
function gapsAfter(
  fields: readonly Field[],
  anchorOf: (field: Field) => Field | undefined,
): Map<Field | undefined, Field[]> {
  const gaps = new Map<Field | undefined, Field[]>();
  let anchor: Field | undefined;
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
export function firstMoved(before: readonly Field[], matches: readonly FieldMatch[]): SchemaNode | undefined {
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

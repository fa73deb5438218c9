import type { Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { sameType } from '../mapping/compare-types.js';
import type { Budget } from '../mapping/facts/budget.js';
import { keyOf, type Slot } from '../mapping/graph.js';
import { present } from '../support/collections.js';
import type { Pass } from '../support/matcher.js';
import { Matcher } from '../support/matcher.js';

interface FieldMatch {
  readonly before: Slot | undefined;
  readonly after: Slot | undefined;
}

const RENAMED_FROM = 'x-renamed-from';

function folded(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

/** The value of a keyword on the property, or in what it refers to. */
function valueOn(slot: Slot, keyword: string, looksFurther = true): Json | undefined {
  const own = slot.alternatives.flatMap(({ all }) => all);
  const schemas = looksFurther ? present([...own, ...slot.refs.map(({ target }) => target)]) : own;
  return schemas.map((schema) => schema.get(keyword)?.value).find((value) => value !== undefined);
}

/** The key that a property says it had before. */
export function declaredFormerKey(field: Slot): string | undefined {
  const key = valueOn(field, RENAMED_FROM, false);
  return typeof key === 'string' ? key : undefined;
}

/** Whether only its place and its type say that a field is the renamed one. */
export function isGuessedRename(before: Slot, after: Slot): boolean {
  return (
    folded(before.name) !== folded(after.name) && ![keyOf(before), before.name].includes(declaredFormerKey(after) ?? '')
  );
}

function conflict(before: Slot, after: Slot): boolean {
  const differ = (keyword: string): boolean => {
    const [old, next] = [before, after].map((slot) => valueOn(slot, keyword));
    return old !== undefined && next !== undefined && folded(JSON.stringify(old)) !== folded(JSON.stringify(next));
  };
  return differ('const') || differ('title');
}

/** The key that a field newly says it had. One that the old schema declared too tells of a rename that is past. */
export function newlyDeclaredKey(field: Slot, namesake: Slot | undefined): string | undefined {
  const key = declaredFormerKey(field);
  return key === keyOf(field) || (key !== undefined && namesake && declaredFormerKey(namesake) === key)
    ? undefined
    : key;
}

/** The fields of a chain or a swap, each with its former key: another field takes that name, or none has it any more. */
function movesAmong(before: readonly Slot[], after: readonly Slot[]): Map<Slot, string> {
  const declaring = after.filter((field) => declaredFormerKey(field) !== undefined);
  if (declaring.length < 2) return new Map();
  const [olds, news] = [before, after].map((fields) => new Map(fields.map((field) => [keyOf(field), field]))) as [
    Map<string, Slot>,
    Map<string, Slot>,
  ];
  const moves = new Map(
    declaring.flatMap((field) => {
      const key = newlyDeclaredKey(field, olds.get(keyOf(field)));
      return key !== undefined && olds.has(key) ? [[field, key] as const] : [];
    }),
  );
  // A field moves only out of a name that is given up or taken over, and only into one that is free or vacated.
  for (let count = -1; count !== moves.size; ) {
    count = moves.size;
    const vacated = new Set(moves.values());
    for (const [field, key] of moves)
      if (
        (news.has(key) && !moves.has(news.get(key) as Slot)) ||
        (olds.has(keyOf(field)) && !vacated.has(keyOf(field)))
      )
        moves.delete(field);
  }
  return moves;
}

/** Pairs the fields of two structs by name, and a removal with an addition where they are one rename. */
export function matchFields(before: readonly Slot[], after: readonly Slot[], budget: Budget): FieldMatch[] {
  const moves = movesAmong(before, after);
  if (
    moves.size === 0 &&
    before.length === after.length &&
    before.every(({ name }, index) => name === after[index]?.name)
  )
    return before.map((field, index) => ({ before: field, after: after[index] }));
  const old = new Set(before);
  const declaredName = (field: Slot): string | undefined => (old.has(field) ? keyOf(field) : declaredFormerKey(field));
  const matcher = new Matcher<Slot>().run(
    [
      { keysOf: (field) => [old.has(field) ? keyOf(field) : moves.get(field)], among: 'none' },
      // Under `names: snake_case` two keys can share a name, and then each goes with its own.
      { keysOf: (field) => [`${field.name}\0${keyOf(field)}`], among: 'order' },
      { keysOf: ({ name }) => [name], among: 'order' },
      { keysOf: (field) => [declaredName(field)], among: 'none' },
      {
        keysOf: ({ name }) => [folded(name)],
        among: 'none',
        score: (first, second) =>
          Number(first.name.toLowerCase() === second.name.toLowerCase() || !conflict(first, second)),
      },
    ],
    before,
    after,
  );
  matcher.run([byPlace(before, after, matcher, budget)], before, after);
  return [
    ...before.filter((field) => matcher.isFree(field)).map((field) => ({ before: field, after: undefined })),
    ...after.map((field) => ({ before: matcher.origins.get(field), after: field })),
  ];
}

/** One field out and one of the same type in, between the same neighbours. */
function byPlace(before: readonly Slot[], after: readonly Slot[], matcher: Matcher<Slot>, budget: Budget): Pass<Slot> {
  const neighbours = new Map<Slot, string>();
  for (const fields of [before, after]) {
    let previous = '';
    for (const field of fields) {
      if (matcher.isFree(field)) neighbours.set(field, previous);
      else previous = `after ${keyOf(matcher.origins.get(field) ?? field)}`;
    }
  }
  const isConstant = (field: Slot): boolean => valueOn(field, 'const') !== undefined;
  // An optional field that gives way to a required one is no longer clearly the same.
  const fits = (old: Slot, field: Slot): boolean =>
    (field.nullable || !old.nullable) &&
    isConstant(old) === isConstant(field) &&
    !conflict(old, field) &&
    sameType(old.type, field.type, budget);
  return { keysOf: (field) => [neighbours.get(field)], among: 'none', score: (old, field) => Number(fits(old, field)) };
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

import { groupBy, NONE } from '../collections.js';
import type { Part } from '../containers/container.js';
import { numbered } from '../containers/index.js';
import type { Located } from './pair.js';
import { movesAmong } from './part-moves.js';

export type LocatedPart = Located & { readonly part: Part };

/** One schema of a file, on either side or both. */
export interface Match {
  readonly before?: LocatedPart | undefined;
  readonly after?: LocatedPart | undefined;
  readonly isRename?: boolean;
}

export function matchByName(old: readonly LocatedPart[], next: readonly LocatedPart[]): Match[] {
  const nameOf = ({ part }: LocatedPart): string => part.givenName ?? part.name;
  const namesakes = groupBy(old, nameOf);
  const origins = new Map(
    [...groupBy(next, nameOf)].flatMap(([name, group]) => [...originsAmong(namesakes.get(name) ?? NONE, group)]),
  );
  const kept = new Set(origins.values());
  const names = new Set([...old, ...next].map(({ part }) => part.name));
  const inUse = new Set(next.map(({ part }) => part.name));
  // A namesake may have moved up to the name of one that is removed.
  const withFreeName = (gone: LocatedPart): LocatedPart => {
    if (!inUse.has(gone.part.name)) return gone;
    let part = gone.part;
    for (let count = 2; names.has(part.name); count++) part = numbered(part, count);
    names.add(part.name);
    return { ...gone, part };
  };
  return [
    ...next.map((after) => ({ before: origins.get(after), after })),
    ...old.filter((before) => !kept.has(before)).map((before) => ({ before: withFreeName(before) })),
  ];
}

/** For schemas that no name pairs: the old one of each new one, by their content and only then by their order. */
export function originsAmong(
  old: readonly LocatedPart[],
  next: readonly LocatedPart[],
): Map<LocatedPart, LocatedPart | undefined> {
  if (old.length <= 1 && next.length <= 1) return new Map(next.map((after) => [after, old[0]]));
  const keyed = (side: string, parts: readonly LocatedPart[]): Map<string, LocatedPart> =>
    new Map(parts.map((part, index) => [`${side}${index}`, part]));
  const sides = { before: keyed('before', old), after: keyed('after', next) };
  const moves = movesAmong(sides.before.keys(), sides.after.keys(), (key, side) => sides[side].get(key));
  const leftOver = [...moves.removed];
  return new Map(
    [...sides.after].map(([key, after]) => [after, sides.before.get(moves.origins.get(key) ?? leftOver.shift() ?? '')]),
  );
}

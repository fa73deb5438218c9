import { groupBy, NONE, uniqueBy } from '../collections.js';
import type { Carrier, Part } from '../containers/container.js';
import { nameAsGiven } from '../containers/index.js';
import type { Located } from './pair.js';
import { movesAmong } from './part-moves.js';

export type LocatedPart = Located & { readonly part: Part };

/** One schema of a file, on either side or both. */
export interface Match {
  readonly before?: LocatedPart | undefined;
  readonly after?: LocatedPart | undefined;
  readonly isRename?: boolean;
  /** For two schemas that are not versions of each other: the channel that went from one to the other. */
  readonly switchedAt?: Carrier;
}

export function matchByName(old: readonly LocatedPart[], next: readonly LocatedPart[]): Match[] {
  const nameOf = ({ part }: LocatedPart): string => nameAsGiven(part);
  const namesakes = groupBy(old, nameOf);
  const origins = new Map(
    [...groupBy(next, nameOf)].flatMap(([name, group]) => [...originsAmong(namesakes.get(name) ?? NONE, group)]),
  );
  const kept = new Set(origins.values());
  return [
    ...next.map((after) => ({ before: origins.get(after), after })),
    ...old.filter((before) => !kept.has(before)).map((before) => ({ before })),
  ];
}

/** Schemas that share a name are told apart by their content, and only then by their order. */
function originsAmong(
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

interface Carried {
  readonly match: Match;
  readonly carrier: Carrier;
}

/** Adds a match for each channel that carries one schema in place of another. Neither then counts as removed or added. */
export function withSwitches(matches: readonly Match[]): Match[] {
  const switches = switchesAmong(matches);
  const settled = new Set<Match>();
  const switched = switches.map(([{ match: from }, { match: to, carrier }]): Match => {
    const isRename = isReplaced(from, to) && !settled.has(from) && !settled.has(to);
    if (!from.after) settled.add(from);
    if (!to.before) settled.add(to);
    return { before: from.before, after: to.after, ...(isRename ? { isRename } : { switchedAt: carrier }) };
  });
  return [...matches.filter((match) => !settled.has(match)), ...switched];
}

function switchesAmong(matches: readonly Match[]): (readonly [from: Carried, to: Carried])[] {
  const carriedOn = (side: 'before' | 'after'): Map<string, Carried[]> =>
    groupBy(
      matches.flatMap((match) => (match[side]?.part.carriers ?? NONE).map((carrier) => ({ match, carrier }))),
      ({ carrier }) => carrier.name,
    );
  const now = carriedOn('after');
  const switches = [...carriedOn('before')].flatMap(([name, old]) => {
    const next = now.get(name) ?? NONE;
    const [from, to] = [soleBeyond(old, next), soleBeyond(next, old)];
    // Where a channel has several messages, one that is deleted need have nothing to do with one that is written.
    return from && to && (old.length + next.length === 2 || !isReplaced(from.match, to.match))
      ? [[from, to] as const]
      : [];
  });
  return uniqueBy(switches, ([from, to]) => JSON.stringify([from.match.before?.part.name, to.match.after?.part.name]));
}

/** The only one of `some` that is not among `others`. */
function soleBeyond(some: readonly Carried[], others: readonly Carried[]): Carried | undefined {
  const known = new Set(others.map(({ match }) => match));
  const beyond = some.filter(({ match }) => !known.has(match));
  return beyond.length === 1 ? beyond[0] : undefined;
}

function isReplaced(from: Match, to: Match): boolean {
  return !from.after && !to.before;
}

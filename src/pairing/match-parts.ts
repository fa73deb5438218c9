import { groupBy, NONE } from '../collections.js';
import { type Part, renamed } from '../containers/container.js';
import { asDefinitions } from '../containers/definitions.js';
import { originsByLabel } from './labels.js';
import type { Located } from './pair.js';
import { movesAmong } from './part-moves.js';

export type LocatedPart = Located & { readonly part: Part };

/** A file that is one schema, read as parts, to be compared with a file that holds several. */
export function partsOfWhole({ side, file }: Located): readonly Part[] {
  const root = side.store.tryOpen(file)?.root;
  return root ? asDefinitions(root, side.mapper.resolver) : NONE;
}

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
  joinRoots(origins, old);
  const kept = new Set(origins.values());
  const inUse = new Set(next.map(({ part }) => part.name));
  // A namesake may have moved up to the name of one that is removed.
  const withFreeName = (gone: LocatedPart): LocatedPart =>
    inUse.has(gone.part.name) ? { ...gone, part: renamed(gone.part, `${gone.part.name} (removed)`) } : gone;
  return [
    ...next.map((after) => ({ before: origins.get(after), after })),
    ...old.filter((before) => !kept.has(before)).map((before) => ({ before: withFreeName(before) })),
  ];
}

/** The root of a file goes by its `title`, and is still its root under another. */
function joinRoots(origins: Map<LocatedPart, LocatedPart | undefined>, old: readonly LocatedPart[]): void {
  const isRoot = ({ part }: LocatedPart): boolean => part.pointer === '';
  const [before, after] = [old.find(isRoot), [...origins.keys()].find(isRoot)];
  if (after && !origins.get(after) && ![...origins.values()].includes(before)) origins.set(after, before);
}

/** For schemas that no name pairs: the old one of each new one, by their labels, their content, and last their order. */
export function originsAmong(
  old: readonly LocatedPart[],
  next: readonly LocatedPart[],
): Map<LocatedPart, LocatedPart | undefined> {
  if (old.length <= 1 && next.length <= 1) return new Map(next.map((after) => [after, old[0]]));
  const labelled = originsByLabel(old, next);
  const taken = new Set([...labelled].flat());
  const keyed = (side: string, parts: readonly LocatedPart[]): Map<string, LocatedPart> =>
    new Map(parts.filter((part) => !taken.has(part)).map((part, index) => [`${side}${index}`, part]));
  const sides = { before: keyed('before', old), after: keyed('after', next) };
  const moves = movesAmong(sides.before, sides.after);
  const leftOver = [...moves.removed];
  const originOf = (key: string): LocatedPart | undefined =>
    sides.before.get(moves.origins.get(key) ?? leftOver.shift() ?? '');
  return new Map([...labelled, ...[...sides.after].map(([key, after]) => [after, originOf(key)] as const)]);
}

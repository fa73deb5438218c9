import { groupBy, NONE } from '../collections.js';
import { type Contents, type Part, renamed } from '../containers/container.js';
import { asDefinitions } from '../containers/definitions.js';
import { originsByLabel } from './labels.js';
import type { Located } from './pair.js';
import { movesAmong } from './part-moves.js';

export type LocatedPart = Located & { readonly part: Part };

/** The schemas of a file. One with no `contents` is read as definitions, to be compared with a file that has them. */
export function locatedParts(located: Located, contents: Contents | undefined): LocatedPart[] {
  const { store, mapper } = located.side;
  const root = store.tryOpen(located.file)?.root;
  const parts = contents?.parts ?? (root ? asDefinitions(root, mapper.resolver) : NONE);
  return parts.map((part) => ({ ...located, part }));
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

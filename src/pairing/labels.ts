import { groupBy, NONE, present } from '../collections.js';
import type { Label, Part } from '../containers/container.js';

interface Labelled {
  readonly part: Part;
}

interface Link<T> {
  readonly before: T;
  readonly after: T;
  /** The key of the label that the two share. */
  readonly key: string;
}

/**
 * The old schema of each new one that its labels tell. Only a label that one schema has on each side counts. Where such
 * labels disagree, the key that pairs more schemas decides: a counter or a setting passes between only some of them.
 */
export function originsByLabel<T extends Labelled>(old: readonly T[], next: readonly T[]): Map<T, T> {
  const had = soleHolders(old);
  const links = [...soleHolders(next)].flatMap(([id, [{ key }, after]]) =>
    present([had.get(id)]).map(([, before]): Link<T> => ({ before, after, key })),
  );
  const byKey = groupBy(links, ({ key }) => key);
  const weightOf = ({ key }: Link<T>): number => byKey.get(key)?.length ?? 0;
  const [byOld, byNew] = [groupBy(links, ({ before }) => before), groupBy(links, ({ after }) => after)];
  const prevails = (link: Link<T>): boolean =>
    [...(byOld.get(link.before) ?? NONE), ...(byNew.get(link.after) ?? NONE)].every(
      (other) => (other.before === link.before && other.after === link.after) || weightOf(other) < weightOf(link),
    );
  return new Map(links.filter(prevails).map(({ before, after }) => [after, before]));
}

export function shareLabel(first: Labelled, second: Labelled): boolean {
  return originsByLabel([first], [second]).size > 0;
}

function soleHolders<T extends Labelled>(schemas: readonly T[]): Map<string, readonly [Label, T]> {
  const held = schemas.flatMap((schema) => (schema.part.labels ?? NONE).map((label) => [label, schema] as const));
  const groups = groupBy(held, ([{ key, value }]) => JSON.stringify([key, value]));
  return new Map(
    [...groups].flatMap(([id, [holder, ...others]]) => (holder && others.length === 0 ? [[id, holder]] : [])),
  );
}

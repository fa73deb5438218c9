import type { SchemaNode } from '../../documents/node.js';
import {
  closedFileSentence,
  coverageOf,
  isOpenToSearch,
  schemaLikePlaces,
  uncheckedSentence,
} from '../../project/inventory/unchecked.js';
import type { Pairs } from '../../project/pairing/find-pairs.js';
import type { Sides } from '../../project/sides/sides.js';
import { orUndefined } from '../../support/errors.js';

/** A notice for each changed file with a changed place that looks like a schema, and that no comparison covers. */
export function uncheckedNotices({ paths, schemas, base, head }: Pairs, sides: Sides): string[] {
  const [old, next] = [base, head].map(({ side }) => {
    const own = schemas.filter((schema) => schema.side === side);
    const wholes = new Set(own.filter(({ isWhole, isLibrary }) => isWhole && !isLibrary).map(({ file }) => file));
    const placesIn = (path: string): SchemaNode[] =>
      side.fileAt(path) === path ? schemaLikePlaces(side, path, wholes.has(path)) : [];
    return { placesIn, isCovered: coverageOf(own, side) };
  }) as [Searcher, Searcher];
  const compared = new Set(schemas.map(({ file }) => file));
  return paths.flatMap((path) => {
    if (
      base.side.revision.entry(path)?.contentId === head.side.revision.entry(path)?.contentId ||
      !isOpenToSearch(path, sides, head.scope)
    )
      return [];
    const closed =
      head.side.fileAt(path) === path && !compared.has(path) && orUndefined(() => closedFileSentence(head.side, path));
    if (closed) return closed;
    const [had, has] = [old.placesIn(path), next.placesIn(path)];
    const beyond = (places: SchemaNode[], others: SchemaNode[]): SchemaNode[] => {
      if (places.length === 0) return places;
      // An item that only moves within its list has not changed.
      const keyOf = ({ pointer, text }: SchemaNode): string => pointer.replace(/\/\d+/g, '') + text;
      const known = new Set(others.map(keyOf));
      return places.filter((place) => !known.has(keyOf(place)));
    };
    const kept = new Set(has.map(({ pointer }) => pointer));
    const changed = [
      ...beyond(
        has.filter((place) => !next.isCovered(place)),
        had,
      ),
      ...beyond(
        had.filter((place) => !kept.has(place.pointer) && !old.isCovered(place)),
        has,
      ),
    ];
    return changed.length > 0 ? uncheckedSentence(path, changed, head.side.config) : [];
  });
}

interface Searcher {
  placesIn(path: string): SchemaNode[];
  isCovered(place: SchemaNode): boolean;
}

import { groupBy, present } from '../collections.js';
import { dereferenced, lastingNameOf } from '../containers/container.js';
import { pointerSegment } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { attempt, DriftError } from '../errors.js';
import { type Evidence, Moves } from './moves.js';
import type { Located, Pair } from './pair.js';
import { isHigherMajor } from './versions.js';

/** Schemas by a key of the caller's choice. */
type Keyed = ReadonlyMap<string, Located>;

/**
 * A schema may move to another name, another file, or a file of its own. It may also become one of the new definitions
 * in `inner`, which are otherwise judged only through the schemas that use them.
 */
export function withMoves(loose: readonly Pair[], inner: readonly Pair[]): Pair[] {
  const [removed, added] = [byPath(loose, 'before'), byPath(loose, 'after')];
  const moves = movesAmong(schemasOf(removed), schemasOf(added));
  const left = present([...moves.removed].map((path) => removed.get(path)));
  const definitions = byPath(inner, 'after');
  const inwards = undecided(schemasOf(byPath(left, 'before')), schemasOf(definitions));
  inwards.findNamesakes();
  const pairsOf = ({ origins, guesses }: Moves, arrivals: ReadonlyMap<string, Pair>): Pair[] =>
    [...origins].map(([path, origin]) =>
      moved(removed.get(origin) as Pair, arrivals.get(path) as Pair, guesses.has(path)),
    );
  return [
    ...pairsOf(moves, added),
    ...pairsOf(inwards, definitions),
    ...present([...moves.added].map((path) => added.get(path))),
    ...present([...inwards.removed].map((path) => removed.get(path))),
  ];
}

/** The pairs that have a schema on this side. */
function byPath(pairs: readonly Pair[], side: 'before' | 'after'): Map<string, Pair> {
  const pathOf = ({ file, [side]: schema }: Pair): string =>
    schema?.part ? `${file}#${pointerSegment(schema.part.name)}` : file;
  return new Map(pairs.filter((pair) => pair[side]).map((pair) => [pathOf(pair), pair]));
}

function schemasOf(loose: ReadonlyMap<string, Pair>): Keyed {
  return new Map([...loose].map(([path, { before, after }]) => [path, (before ?? after) as Located]));
}

function moved(gone: Pair, arrived: Pair, isGuess: boolean): Pair {
  const before = gone.before as Located;
  const isNewMajor = gone.isNewMajor && isHigherMajor(before.file, arrived.file);
  return { ...arrived, status: 'renamed', previous: before.file, before, isGuess, isNewMajor };
}

/** Pairs schemas by their names and their content. */
export function movesAmong(removed: Keyed, added: Keyed): Moves {
  const moves = undecided(removed, added);
  moves.findCertain();
  moves.findLikely();
  return moves;
}

function undecided(removed: Keyed, added: Keyed): Moves {
  return new Moves(removed.keys(), added.keys(), evidenceOf(removed), evidenceOf(added));
}

function evidenceOf(schemas: Keyed): Evidence {
  const holders = groupBy(schemas.values(), ({ part }) => part?.givenName ?? part?.name);
  const rootOf = (key: string): SchemaNode | undefined => {
    const located = schemas.get(key) as Located;
    const root = attempt(() => located.side.rootOf(located));
    return root instanceof DriftError ? undefined : dereferenced(root, located.side.mapper.resolver);
  };
  const nameOf = (key: string): string | undefined => {
    const name = lastingNameOf(schemas.get(key)?.part);
    return holders.get(name)?.length === 1 ? name : undefined;
  };
  return { rootOf, nameOf, textOf: (key) => rootOf(key)?.text };
}

import { groupBy, present } from '../collections.js';
import { dereferenced, hasLastingName } from '../containers/container.js';
import { pointerSegment } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { attempt, DriftError } from '../errors.js';
import { type Evidence, Moves } from './moves.js';
import type { Located, Pair } from './pair.js';
import { isHigherMajor } from './versions.js';

/**
 * A schema may move to another name, another file, or a file of its own. It may also become one of the new definitions
 * in `inner`, which are otherwise judged only through the schemas that use them.
 */
export function withMoves(loose: readonly Pair[], inner: readonly Pair[]): Pair[] {
  const byPath = (status: Pair['status']): Map<string, Pair> =>
    new Map(loose.filter((pair) => pair.status === status).map((pair) => [pathOf(pair), pair]));
  const [removed, added] = [byPath('removed'), byPath('added')];
  const moves = movesAmong(
    removed.keys(),
    added.keys(),
    (path, side) => (side === 'before' ? removed : added).get(path)?.[side],
  );
  const innerByName = groupBy(inner, ({ after }) => after?.part?.name);
  const orInner = (gone: Pair): Pair => {
    const successor = innerByName.get(gone.before?.part?.name)?.shift();
    return successor ? moved(gone, successor, false) : gone;
  };
  return [
    ...[...moves.origins].map(([path, origin]) =>
      moved(removed.get(origin) as Pair, added.get(path) as Pair, moves.guesses.has(path)),
    ),
    ...present([...moves.added].map((path) => added.get(path))),
    ...present([...moves.removed].map((path) => removed.get(path))).map(orInner),
  ];
}

function pathOf({ file, before, after }: Pair): string {
  const part = (before ?? after)?.part;
  return part ? `${file}#${pointerSegment(part.name)}` : file;
}

function moved(gone: Pair, arrived: Pair, isGuess: boolean): Pair {
  const before = gone.before as Located;
  const isNewMajor = gone.isNewMajor && isHigherMajor(before.file, arrived.file);
  return { ...arrived, status: 'renamed', previous: before.file, before, isGuess, isNewMajor };
}

/** Pairs schemas by their names and their content. `schemaAt` gives the one that a key stands for. */
export function movesAmong(
  removed: Iterable<string>,
  added: Iterable<string>,
  schemaAt: (key: string, side: 'before' | 'after') => Located | undefined,
): Moves {
  const evidenceOf = (side: 'before' | 'after'): Evidence => {
    const rootOf = (key: string): SchemaNode | undefined => {
      const located = schemaAt(key, side) as Located;
      const root = attempt(() => located.side.rootOf(located));
      return root instanceof DriftError ? undefined : dereferenced(root, located.side.mapper.resolver);
    };
    const nameOf = (key: string): string | undefined => {
      const part = schemaAt(key, side)?.part;
      return part && hasLastingName(part) ? part.name : undefined;
    };
    return { rootOf, nameOf, textOf: (key) => rootOf(key)?.text };
  };
  const moves = new Moves(removed, added, evidenceOf('before'), evidenceOf('after'));
  moves.findCertain();
  moves.findLikely();
  return moves;
}

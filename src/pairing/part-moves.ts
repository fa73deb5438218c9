import { present } from '../collections.js';
import { dereferenced } from '../containers/container.js';
import { pointerSegment } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { attempt, DriftError } from '../errors.js';
import { type Evidence, Moves } from './moves.js';
import type { Located, Pair } from './pair.js';

/** A schema may move to another name, another file, or a file of its own. */
export function withMoves(loose: readonly Pair[]): Pair[] {
  const byPath = (status: Pair['status']): Map<string, Pair> =>
    new Map(
      loose
        .filter((pair) => pair.status === status)
        .map((pair) => {
          const { part } = (pair.before ?? pair.after) as Located;
          return [part ? `${pair.file}#${pointerSegment(part.name)}` : pair.file, pair];
        }),
    );
  const [removed, added] = [byPath('removed'), byPath('added')];
  const moves = movesAmong(
    removed.keys(),
    added.keys(),
    (path, side) => (side === 'before' ? removed : added).get(path)?.[side],
  );
  return [
    ...[...moves.origins].map(([path, origin]): Pair => {
      const { before } = removed.get(origin) as Pair;
      return {
        ...(added.get(path) as Pair),
        status: 'renamed',
        previous: before?.file ?? null,
        before,
        isGuess: moves.guesses.has(path),
      };
    }),
    ...present([...moves.added].map((path) => added.get(path))),
    ...present([...moves.removed].map((path) => removed.get(path))),
  ];
}

/** Pairs schemas by their content. `schemaAt` gives the one that a key stands for. */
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
    return { rootOf, textOf: (key) => rootOf(key)?.text };
  };
  const moves = new Moves(removed, added, evidenceOf('before'), evidenceOf('after'));
  moves.findCertain();
  moves.findLikely();
  return moves;
}

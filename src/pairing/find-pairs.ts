import type { DriftError } from '../errors.js';
import { affectedPaths } from './affected.js';
import { removedFragments } from './fragments.js';
import type { Pair } from './pair.js';
import { Pairer } from './pairer.js';
import type { Sides } from './sides.js';

export interface Pairs {
  readonly pairs: readonly Pair[];
  /** The files that may be changed schemas and could not be reached. */
  readonly errors: readonly DriftError[];
}

/** Decides what to compare with what: every schema that differs between the sides, in itself or through a `$ref`. */
export async function findPairs(sides: Sides): Promise<Pairs> {
  const { paths, errors } = await affectedPaths(sides.base, sides.head);
  const pairer = new Pairer(sides);
  const pairs = pairer.pair(paths);
  const fragments = removedFragments(pairs, sides.base);
  return {
    pairs: pairs.map((pair) => (fragments.has(pair.file) ? { ...pair, wasFragment: true } : pair)),
    errors: [...errors, ...pairer.errors],
  };
}

import { maxBy } from './collections.js';
import { DriftError, type Place } from './errors.js';
import libraries from './libraries.cjs';
import { code } from './wording.js';

const MAX_LISTED = 8;

/** The known word that `word` may be a slip for. A far one would mislead, so there may be none. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const { distance } = libraries.levenshtein();
  const written = word.slice(0, 100).toLowerCase();
  const slipsFrom = (candidate: string): number => {
    const meant = candidate.toLowerCase();
    const slips = distance(written, meant);
    // Two swapped letters are one slip of the hand.
    return slips === 2 && [...written].sort().join() === [...meant].sort().join() ? 1 : slips;
  };
  const best = maxBy(known, (candidate) => -slipsFrom(candidate));
  if (best !== undefined && slipsFrom(best) <= Math.max(1, Math.floor(best.length / 4))) return best;
  // Part of a name, such as `narrowed`, is near too.
  return written.length > 3 ? known.find((candidate) => candidate.toLowerCase().includes(written)) : undefined;
}

/** Completes an error about an unknown name. */
export function suggestion(word: string, known: readonly string[]): string {
  const near = nearest(word, known);
  const all = known.length <= MAX_LISTED || near === undefined ? ` The choices are ${known.join(', ')}.` : '';
  return (near === undefined ? '' : ` Did you mean ${code(near)}?`) + all;
}

/** `value` if it is one of `choices`; otherwise an error that names a near one, or all. */
export function choose<T extends string>(what: string, value: unknown, choices: readonly T[], place?: Place): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const given = typeof value === 'string' ? value : JSON.stringify(value);
  throw new DriftError(`unknown ${what} ${code(given)}.${suggestion(given, choices)}`, place);
}

import { DriftError, type Place } from './errors.js';
import libraries from './libraries.cjs';
import { code } from './wording.js';

export function nearest(word: string, known: readonly string[]): string {
  return libraries.levenshtein().closest(word.slice(0, 100).toLowerCase(), known);
}

/** `value` if it is one of `choices`; otherwise an error that names the nearest. */
export function choose<T extends string>(what: string, value: unknown, choices: readonly T[], place?: Place): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const given = typeof value === 'string' ? value : JSON.stringify(value);
  const all = choices.length <= 8 ? ` The choices are ${choices.join(', ')}.` : '';
  throw new DriftError(`unknown ${what} ${code(given)}. Did you mean ${code(nearest(given, choices))}?${all}`, place);
}

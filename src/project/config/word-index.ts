import { append, groupBy, maxBy, unique } from '../../support/collections.js';

/**
 * Narrows thousands of globs or waivers down to the few that can match. Each entry needs certain words, such as the
 * literal folders of a glob, and is filed under the rarest of them.
 */
export class WordIndex<T> {
  private readonly positions = new Map<string | undefined, number[]>();

  constructor(
    private readonly entries: readonly T[],
    wordsOf: (entry: T) => readonly string[],
  ) {
    const needs = entries.map(wordsOf);
    const uses = groupBy(needs.flat(), (word) => word);
    for (const [position, words] of needs.entries())
      append(
        this.positions,
        maxBy(words, (word) => -(uses.get(word)?.length ?? 0)),
        position,
      );
  }

  /** The entries that may match something with these words, in their order. */
  candidates(words: readonly string[]): T[] {
    return unique([undefined, ...words])
      .flatMap((word) => this.positions.get(word) ?? [])
      .sort((first, second) => first - second)
      .map((position) => this.entries[position] as T);
  }
}

/** The folders and names that a glob spells out, and that each path that it matches therefore has. */
export function literalSegments(glob: string): string[] {
  if (glob.startsWith('!') || glob.includes('|')) return [];
  // A group such as `{a/b,c}` may have slashes inside.
  const segments = glob.replace(/[{([].*[})\]]/s, '*').split('/');
  return segments.slice(segments.lastIndexOf('..') + 1).filter((segment) => !/^\.?$|[*?{}()[\]\\"]/.test(segment));
}

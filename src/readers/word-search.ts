import { getOrCreate, present } from '../support/collections.js';
import type { Excerpt } from './queries/passage.js';
import { wordsIn } from './queries/tokens.js';
import type { Watch } from './watch.js';
import { spellingsOf } from './watch.js';

/** Where a text has, in quotes, the values that a column loses. */
export function valueOffsets(text: string, { values }: Watch): number[] {
  return (values?.leaving ?? [])
    .flatMap((value) => [text.indexOf(`'${value}'`), text.indexOf(`"${value}"`)])
    .filter((offset) => offset !== -1);
}

/** Finds a column's name, or a value in quotes. It takes each text apart only once. */
export class WordSearch {
  private readonly words = new Map<Excerpt, Map<string, number>>();
  private readonly found = new Map<readonly Excerpt[], Map<Watch, number | undefined>>();

  lineOf(watch: Watch, texts: readonly Excerpt[]): number | undefined {
    return getOrCreate(
      getOrCreate(this.found, texts, () => new Map()),
      watch,
      () => {
        const lines = texts.flatMap((text) => this.offsetsIn(text, watch).map((offset) => text.lineAt(offset)));
        return lines.length > 0 ? lines.reduce((first, second) => Math.min(first, second)) : undefined;
      },
    );
  }

  private offsetsIn(excerpt: Excerpt, watch: Watch): number[] {
    const { text } = excerpt;
    if (watch.values) return valueOffsets(text, watch);
    const words = getOrCreate(this.words, excerpt, () => wordsIn(text));
    return present(spellingsOf(watch).map((word) => words.get(word)));
  }
}

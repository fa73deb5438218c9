import { hasDataEnding, hasDataName } from '../../documents/file-names.js';
import { joinPath, nameOf } from '../../documents/revisions/paths.js';
import { tableNameParts } from '../../mapping/spark/table-name.js';
import { append, groupBy, lazy, maxBy, unique } from '../../support/collections.js';
import { DriftError, type Place } from '../../support/errors.js';
import libraries from '../../support/libraries.cjs';
import { code, printable } from '../../support/wording.js';

export type PathTest = (path: string) => boolean;

export const GLOB_OPTIONS = { dot: true, flags: 's' } as const;

export function isGlob(text: string): boolean {
  return /[*?{[]/.test(text);
}

/** `FILE#POINTER` or `FILE#NAME` as its two parts. A `#` elsewhere belongs to the file's name. */
export function splitSelector(text: string): [file: string, selector: string | undefined] {
  for (const { index } of text.matchAll(/#(?=.)/gs)) {
    const [file, rest] = [text.slice(0, index), text.slice(index + 1)];
    if (hasDataEnding(file) || isSelectorAfter(nameOf(file), rest)) return [file, rest];
  }
  return [text, undefined];
}

function isSelectorAfter(name: string, rest: string): boolean {
  if (hasDataEnding(rest) || rest.includes('#') || rest.endsWith('**')) return false;
  // Folders are named after C# and F#.
  return rest.startsWith('/') ? !/\b[cf]$/i.test(name) : name.includes('.') || isGlob(name) || hasDataName(name);
}

/** A glob that is relative to `folder`, made relative to the repository's root. */
export function rootedGlob(glob: string, folder: string, place?: Place): string {
  const [file, selector] = splitSelector(withSlashes(glob));
  const negation = glob.startsWith('!') ? '!' : '';
  const rooted = joinPath(folder.replace(/[*?[\]{}()!+@]/g, '\\$&'), file.slice(negation.length));
  if (rooted === undefined) throw new DriftError(`${code(glob)} leads out of the repository`, place);
  return negation + (rooted || '**') + (selector === undefined ? '' : `#${selector}`);
}

/** A glob also matches all that is inside a folder that it names. One that starts with `!` takes matches back. */
export function matcherOf(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const compile = (patterns: string[]): PathTest => {
    const tests = patterns.map((glob) => ({
      glob,
      test: lazy(() => libraries.picomatch()([glob, `${glob}/**`], GLOB_OPTIONS)),
    }));
    const index = new WordIndex(tests, ({ glob }) => literalSegments(glob));
    return (path) => index.candidates(path.split('/')).some(({ glob, test }) => glob === path || test()(path));
  };
  const [included, negated] = [
    globs.filter((glob) => !glob.startsWith('!')),
    globs.filter((glob) => glob.startsWith('!')),
  ];
  const isIncluded = compile(included.length > 0 ? included : ['**']);
  if (negated.length === 0) return isIncluded;
  const isNegated = compile(negated.map((glob) => glob.slice(1)));
  return (path) => isIncluded(path) && !isNegated(path);
}

/** On Windows people type backslashes. One before a bracket is still an escape, as is one before any special character where the glob has slashes. */
export function withSlashes(glob: string): string {
  const [file, selector] = splitSelector(glob);
  const separator = file.includes('/') ? /\\(?![[\]{}()*?!+@\\])/g : /\\(?![[\]()])/g;
  return file.replace(separator, '/') + (selector === undefined ? '' : `#${selector}`);
}

/** Unlike the glob `{a,b}`, it has no comma. */
export const NAME_PLACEHOLDER = /\{([A-Za-z_]\w*)\}/g;

export type PlaceholderValues = Readonly<Record<string, string>>;

/** An entry of `tables`, as a function from the values of its placeholders to the parts of a table's name. */
export function tableTemplate(key: string, table: string): (values: PlaceholderValues) => string[] {
  const parts = tableNameParts(table, NAME_PLACEHOLDER);
  // Each further one multiplies the ways in which a name can be split among them.
  const isCrowded = (segment: string): boolean =>
    (segment.match(NAME_PLACEHOLDER)?.length ?? 0) > 6 || /(\{\w+\}){4}/.test(segment);
  if (key.split('/').some(isCrowded))
    throw new DriftError(`${code(key)} has too many placeholders in one name: the limit is six, and three in a row`);
  const unknown = table
    .match(NAME_PLACEHOLDER)
    ?.find((placeholder) => !key.includes(placeholder) && !table.includes('`'));
  if (unknown) throw new DriftError(`${code(unknown)} does not stand in ${code(key)}, so nothing fills it`);
  // A value stays within its part, and loses what SQL cannot spell, so a file's name cannot choose another database.
  const spellable = (value: string): string => printable(value).replace(/[\\$#]/g, '_');
  return (values) =>
    parts.map((part) =>
      part.replace(NAME_PLACEHOLDER, (all, name: string) =>
        Object.hasOwn(values, name) ? spellable(values[name] as string) : all,
      ),
    );
}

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

import { hasDataEnding, hasDataName } from '../../documents/file-names.js';
import { joinPath, nameOf } from '../../documents/revisions/paths.js';
import { lazy } from '../../support/collections.js';
import { DriftError, type Place } from '../../support/errors.js';
import libraries from '../../support/libraries.cjs';
import { code } from '../../support/wording.js';
import { literalSegments, WordIndex } from './word-index.js';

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

import { decodeLoosely } from '../documents/decode.js';
import type { Revision } from '../documents/revisions/revision.js';
import type { PathTest } from '../project/config/globs.js';
import { GLOB_OPTIONS } from '../project/config/globs.js';
import { lazy, NONE } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import libraries from '../support/libraries.cjs';

/** GitHub takes the first of these that exists. */
const LOCATIONS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
const MAX_BYTES = 3_000_000;
const OWNER = /^(@[\w-]+(\/[\w.-]+)?|[\w.+-]+@[\w.-]+)$/;

export type Owners = (path: string) => readonly string[];

/** Reads a revision's CODEOWNERS by GitHub's rules. */
export async function loadOwners(revision: Revision): Promise<Owners> {
  const file = LOCATIONS.find((path) => revision.entry(path)?.isSymlink === false);
  if (file === undefined) return () => NONE;
  await revision.load([file]);
  const content = orUndefined(() => revision.read(file));
  const lines = content && content.size <= MAX_BYTES ? decodeLoosely(content.bytes).split('\n') : NONE;
  const rules = lazy(() => lines.flatMap(ruleIn));
  return (path) => rules().findLast(({ matches }) => matches(path))?.owners ?? NONE;
}

/** GitHub skips a line that is not valid, and knows neither `!` nor `[a-z]`. */
function ruleIn(line: string): { matches: PathTest; owners: string[] } | [] {
  const [pattern = '', ...owners] = line.replace(/(^|\s)#.*/, '').match(/(?:\\.|\S)+/g) ?? NONE;
  if (pattern === '' || /^!|(?<!\\)\[.*\]|\*{3}/.test(pattern) || !owners.every((owner) => OWNER.test(owner)))
    return [];
  const bare = pattern
    .replace(/^\/|\/$/g, '')
    .replace(/\\(?= )/g, '')
    .replace(/(?<!\\)[(){}!+@|]/g, '\\$&');
  const glob = /^\/|\/./.test(pattern) ? bare || '**' : `**/${bare}`;
  // `docs/*` does not reach into the folders below, and `docs/` is no file.
  const globs = pattern.endsWith('/*') ? [glob] : [`${glob}/**/*`, ...(pattern.endsWith('/') ? [] : [glob])];
  const test = lazy(() => libraries.picomatch()(globs, GLOB_OPTIONS));
  return { matches: (path) => test()(path), owners };
}

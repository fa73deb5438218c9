import { decodeLoosely } from '../documents/decode.js';
import type { Revision } from '../documents/revisions/revision.js';
import { WordIndex } from '../project/config/globs.js';
import { getOrCreate, groupBy, lazy, NONE, unique } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';

/** GitHub takes the first of its three that exists, and the last is GitLab's own. */
const LOCATIONS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS', '.gitlab/CODEOWNERS'];
const MAX_BYTES = 3_000_000;
const OWNER = /^(@@?[\w.-]+(\/[\w.-]+)*|[\w.+-]+@[\w.-]+)$/;
const SECTION = /^\s*\^?\[([^\]]+)\](?:\[\d+\])?(\s.*)?$/s;

export type Owners = (path: string) => readonly string[];

interface OwnerRule {
  /** The parts of its pattern, in which `**` stands for any number of folders. */
  readonly segments: readonly string[];
  /** `docs/` is no file, and `docs/*` does not reach into the folders below. */
  readonly covers: 'inside' | 'itself' | 'both';
  readonly owners: readonly string[];
  readonly section: string;
  /** On GitLab, `!pattern` takes a file out of its section. */
  readonly isExclusion: boolean;
}

/** Reads a revision's CODEOWNERS. In each of GitLab's sections the last match wins, and a file without sections is one. */
export async function loadOwners(revision: Revision): Promise<Owners> {
  const file = LOCATIONS.find((path) => revision.entry(path)?.isSymlink === false);
  if (file === undefined) return () => NONE;
  await revision.load([file]);
  const content = orUndefined(() => revision.read(file));
  const lines = content && content.size <= MAX_BYTES ? decodeLoosely(content.bytes).split('\n') : NONE;
  const index = lazy(
    () =>
      new WordIndex(
        rulesIn(lines, file.startsWith('.gitlab') || lines.some((line) => SECTION.test(line))),
        ({ segments }) => segments.filter((segment) => !/[*?]/.test(segment)),
      ),
  );
  const known = new Map<string, readonly string[]>();
  return (path) =>
    getOrCreate(known, path, () => {
      const segments = path.split('/');
      const matching = index()
        .candidates(segments)
        .filter((rule) => coversPath(rule, segments));
      return unique(
        [...groupBy(matching, ({ section }) => section).values()].flatMap((rules) =>
          rules.some(({ isExclusion }) => isExclusion) ? NONE : (rules.at(-1)?.owners ?? NONE),
        ),
      );
    });
}

/** GitHub skips a line that is not valid, and knows neither `!` nor `[a-z]`. */
function rulesIn(lines: readonly string[], isGitLab: boolean): OwnerRule[] {
  let section = { name: '', owners: [] as string[] };
  return lines.flatMap((line): OwnerRule | [] => {
    const [, heading, rest] = SECTION.exec(line) ?? [];
    const words =
      (heading === undefined ? line : `[] ${rest ?? ''}`).replace(/(^|\s)#.*/, '').match(/(?:\\.|\S)+/g) ?? NONE;
    const [written = '', ...listed] = words;
    const owners = listed.filter((owner) => OWNER.test(owner));
    if (heading !== undefined) section = { name: heading.toLowerCase(), owners };
    if (heading !== undefined || written === '') return [];
    if (!isGitLab && (/^!|(?<!\\)\[.*\]|\*{3}/.test(written) || owners.length < listed.length)) return [];
    const pattern = written.replace(/^!/, '').replace(/\\(.)/g, '$1');
    const isRooted = pattern.startsWith('/') || (!isGitLab && /\/./.test(pattern));
    return {
      segments: [...(isRooted ? NONE : ['**']), ...pattern.split('/').filter(Boolean)],
      covers: pattern.endsWith('/*') ? 'itself' : pattern.endsWith('/') ? 'inside' : 'both',
      owners: owners.length > 0 ? owners : section.owners,
      section: section.name,
      isExclusion: written.startsWith('!'),
    };
  });
}

function coversPath({ segments, covers }: OwnerRule, path: readonly string[]): boolean {
  const fitsName = (pattern: string, name: string): boolean =>
    fitsWildcards(pattern, name, '*', (wanted, found) => wanted === '?' || wanted === found);
  const fits = (pattern: readonly string[]): boolean => fitsWildcards(pattern, path, '**', fitsName);
  return (covers !== 'inside' && fits(segments)) || (covers !== 'itself' && fits([...segments, '**', '*']));
}

/** It goes back only to the last star. The regular expression of a glob library tries every earlier one too, and can take hours. */
function fitsWildcards(
  pattern: ArrayLike<string>,
  text: ArrayLike<string>,
  star: string,
  fits: (wanted: string, found: string) => boolean,
): boolean {
  let [at, lastStar, resume] = [0, -1, 0];
  for (let index = 0; index < text.length; ) {
    if (pattern[at] === star) [lastStar, resume] = [at++, index];
    else if (at < pattern.length && fits(pattern[at] as string, text[index] as string))
      [at, index] = [at + 1, index + 1];
    else if (lastStar === -1) return false;
    else [at, index] = [lastStar + 1, ++resume];
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

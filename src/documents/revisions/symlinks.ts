import { append } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { folderOf, isInside } from './paths.js';
import type { Revision } from './revision.js';

/** The symlinks to each folder. */
export type FolderLinks = ReadonlyMap<string, readonly string[]>;

const UTF8 = new TextDecoder();

/** The regular file behind `path`. Undefined when there is none, or when a link leads out of the repository. */
export function realPath(revision: Revision, path: string): string | undefined {
  if (revision.entry(path)?.isSymlink === false) return path;
  const real = withoutLinks(revision, path);
  return real !== undefined && revision.entry(real) ? real : undefined;
}

export function linksIn(revision: Revision): string[] {
  return [...revision.paths()].filter((path) => revision.entry(path)?.isSymlink);
}

/** The links that lead to no file, and so perhaps to a folder; but not to one above them, which holds everything. */
export async function folderLinksIn(revision: Revision): Promise<FolderLinks> {
  const links = linksIn(revision);
  await revision.load(links);
  const byFolder = new Map<string, string[]>();
  for (const link of links) {
    const folder = attempt(() => withoutLinks(revision, link));
    if (typeof folder === 'string' && !revision.entry(folder) && !isInside(link, folder))
      append(byFolder, folder, link);
  }
  return byFolder;
}

function withoutLinks(revision: Revision, path: string): string | undefined {
  const remaining = path.split('/').reverse();
  let current = '';
  let hops = 0;
  for (let segment = remaining.pop(); segment !== undefined; segment = remaining.pop()) {
    if (segment === '' || segment === '.') continue;
    if (segment === '..') {
      if (current === '') return undefined;
      current = folderOf(current);
      continue;
    }
    const next = current === '' ? segment : `${current}/${segment}`;
    if (!revision.entry(next)?.isSymlink) {
      current = next;
      continue;
    }
    if (++hops > LIMITS.symlinkHops) {
      throw new DriftError(`symlink loop: still a link after ${LIMITS.symlinkHops} hops`, { file: path, line: 1 });
    }
    const target = UTF8.decode(revision.read(next).bytes);
    if (target.startsWith('/')) return undefined;
    remaining.push(...target.split('/').reverse());
  }
  return current;
}

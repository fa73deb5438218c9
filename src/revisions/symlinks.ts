import { DriftError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { folderOf } from './paths.js';
import type { Revision } from './revision.js';

const UTF8 = new TextDecoder();

/** The regular file behind `path`. Undefined when there is none, or when a link leads out of the repository. */
export function realPath(revision: Revision, path: string): string | undefined {
  if (revision.entry(path)?.isSymlink === false) return path;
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
  return revision.entry(current) ? current : undefined;
}

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { statOf } from './read.js';

/** The top of the git work tree that holds `folder`. It asks the disk, so that it works without git. */
export function findRepositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRepositoryRoot(dirname(folder));
}

/** An absolute path as the core writes it. Undefined when it lies outside `root`. */
export function pathWithin(root: string, path: string): string | undefined {
  const inside = relative(root, path).split(sep).join('/');
  return inside === '..' || inside.startsWith('../') || isAbsolute(inside) ? undefined : inside;
}

/** The path with no symlink in its folders, and in the letter case that the disk has. Its end need not exist. */
export function canonical(path: string): string {
  const parent = dirname(path);
  if (statOf(path)?.isDirectory() || parent === path) return realpathSync.native(path);
  const folder = existsSync(parent) ? realpathSync.native(parent) : canonical(parent);
  return join(folder, basename(path));
}

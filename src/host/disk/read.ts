import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { type Content, OVERSIZE_SAMPLE_BYTES } from '../../documents/revisions/revision.js';
import { UnreadableError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';

/** Never follows the last link. Undefined when nothing is there. */
export function statOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A file's bytes or a symlink's target. `file` names it in an error. */
export function readFromDisk(path: string, file: string): Content {
  try {
    const stats = lstatSync(path);
    if (stats.size > LIMITS.fileBytes) return { bytes: readStart(path), size: stats.size };
    const bytes = stats.isSymbolicLink() ? readlinkSync(path, 'buffer') : readFileSync(path);
    return { bytes, size: bytes.length };
  } catch (error) {
    throw new UnreadableError(`cannot be read: ${systemReason(error)}`, { file });
  }
}

/** A file that the user named, so a link to it may lead anywhere. */
export function readNamedFile(path: string, file: string): Content {
  return readFromDisk(existsSync(path) ? realpathSync(path) : path, file);
}

/** All of a file or a pipe that the user named, or of a file descriptor. */
export function readWhole(path: string | number, file: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UnreadableError(`cannot be read: ${systemReason(error)}`, { file });
  }
}

/** "no such file or directory", without the code and the absolute path around it. */
export function systemReason(error: unknown): string {
  const { message } = error as Error;
  return /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
}

function readStart(path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(OVERSIZE_SAMPLE_BYTES);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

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

import { realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Checkout } from '../readers/files.js';
import { DriftError } from '../support/errors.js';
import { folderRevision } from './disk/folder-revision.js';
import { statOf } from './disk/read.js';

/** A further folder to search for readers. Reports name its files from the root of the checked repository. */
export function openCheckout(folder: string, cwd: string, root: string): Checkout {
  const location = resolve(cwd, folder);
  if (!statOf(`${location}${sep}.`)?.isDirectory())
    throw new DriftError('no such folder to search for readers', { file: folder });
  const real = realpathSync.native(location);
  return { revision: folderRevision(folder, real), folder: relative(root, real).split(sep).join('/') };
}

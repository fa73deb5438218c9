import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { DriftError } from '../../support/errors.js';

/** Windows looks for a program in the child's own folder first, which would run a `git.exe` from the checked repository. */
export function programOnPath(name: string, searchPath: string): string {
  const folders = searchPath
    .split(delimiter)
    .map((folder) => folder.replaceAll('"', ''))
    .filter(isAbsolute);
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (found === undefined) throw new DriftError('git was not found on the PATH');
  return found;
}

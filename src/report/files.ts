import type { Config } from '../config/config.js';
import { CONFIG_NAMES, hasDataName } from '../documents/file-names.js';
import { ContentCache } from '../documents/store.js';
import { DriftError } from '../errors.js';
import type { Located } from '../pairing/pair.js';
import { Side } from '../pairing/side.js';
import type { Revision } from '../revisions/revision.js';
import { realPath } from '../revisions/symlinks.js';
import { Comparer, type Outcome } from './comparer.js';

/** A file that the user named, in a revision that needs no loading. */
export interface NamedFile {
  readonly revision: Revision;
  readonly path: string;
}

export function openFile({ revision, path }: NamedFile, config: Config, cache = new ContentCache()): Located {
  const file = realPath(revision, path);
  if (file === undefined) {
    throw new DriftError(revision.entry(path) ? 'this symlink leads to no file in the repository' : 'no such file', {
      file: path,
    });
  }
  return { side: new Side(revision, config, (other) => other === file || hasDataName(other), cache), file };
}

/** Compares two named files. Unlike in a check, a broken old one is an error, and their names accept nothing. */
export function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome {
  const [before, after] = [openFile(old, config), openFile(next, config)];
  before.side.map(before);
  const comparer = new Comparer({
    base: before.side,
    head: after.side,
    config,
    configFile: config.file ?? CONFIG_NAMES[0],
    today,
  });
  comparer.add({ file: next.path, previous: old.path, status: 'modified', before, after, isNewMajor: false });
  return comparer.finish([], []);
}

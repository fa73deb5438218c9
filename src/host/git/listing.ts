import type { FileEntry } from '../../documents/revisions/revision.js';
import type { Git } from './process.js';

/** By path. A submodule has no entry of a file. */
export type Files = ReadonlyMap<string, FileEntry | undefined>;

export interface Index {
  readonly files: Files;
  /** The paths that are untracked, unmerged, or on disk not as the index has them. */
  readonly stale: ReadonlySet<string>;
  readonly unmerged: ReadonlySet<string>;
}

const ABSENT_MODE = '000000';
const SUBMODULE_MODE = '160000';
const SYMLINK_MODE = '120000';
const RAW_DIFF = ['-r', '-z', '--raw', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];

function note(files: Map<string, FileEntry | undefined>, path: string, mode: string, contentId: string): void {
  if (mode === ABSENT_MODE) files.delete(path);
  else files.set(path, mode === SUBMODULE_MODE ? undefined : { contentId, isSymlink: mode === SYMLINK_MODE });
}

export async function listTree(git: Git, commit: string): Promise<Files> {
  const files = new Map<string, FileEntry | undefined>();
  // Each record is "<mode> blob <id>\t<path>".
  await git.records(['ls-tree', '-r', '-z', '--full-tree', commit], (record) => {
    const tab = record.indexOf('\t');
    note(files, record.slice(tab + 1), record.slice(0, 6), record.slice(12, tab));
  });
  return files;
}

export async function listIndex(git: Git): Promise<Index> {
  const files = new Map<string, FileEntry | undefined>();
  const [stale, unmerged] = [new Set<string>(), new Set<string>()];
  // "? <path>" is untracked; the others are "<tag> <mode> <id> <stage>\t<path>", with C for changed and M for unmerged.
  await git.records(['ls-files', '-z', '-t', '--stage', '--modified', '--others', '--exclude-standard'], (record) => {
    const tab = record[0] === '?' ? 1 : record.indexOf('\t');
    const path = record.slice(tab + 1);
    const mode = record.slice(2, 8);
    if (record[0] === 'H' || record[0] === 'S') note(files, path, mode, record.slice(9, tab - 2));
    else if (record[0] === '?' || mode !== SUBMODULE_MODE) stale.add(path);
    if (record[0] === 'M') unmerged.add(path);
  });
  return { files, stale, unmerged };
}

/**
 * The files of `commit`, from those of a later commit, or without one of the index.
 * In a large repository, undoing the few differences is far quicker than a second listing.
 */
export async function listByDifference(
  git: Git,
  commit: string,
  later: { readonly commit?: string; readonly files: Promise<Files> },
): Promise<Files> {
  const command =
    later.commit === undefined
      ? ['diff-index', '--cached', '--ita-visible-in-index', ...RAW_DIFF, commit]
      : ['diff-tree', ...RAW_DIFF, commit, later.commit];
  const records: string[] = [];
  const [laterFiles] = await Promise.all([
    later.files,
    git.records([...command, '--'], (record) => records.push(record)),
  ]);
  const files = new Map(laterFiles);
  // Each is ":<old mode> <new mode> <old id> <new id> <status>", and then the path.
  for (let index = 0; index < records.length; index += 2) {
    const [mode = '', , id = ''] = (records[index] as string).slice(1).split(' ');
    note(files, records[index + 1] as string, mode, id);
  }
  return files;
}

export async function hasStagedChanges(git: Git, commit: string): Promise<boolean> {
  let count = 0;
  await git.records(['diff-index', '--cached', '--name-only', '-z', commit, '--'], () => count++);
  return count > 0;
}

/** The files that `git add --intent-to-add` put into the index, empty. A commit leaves them out. */
export async function listIntended(git: Git): Promise<string[]> {
  const paths: string[] = [];
  await git.records(['diff-files', '--name-only', '--diff-filter=A', '--ita-invisible-in-index', '-z'], (path) =>
    paths.push(path),
  );
  return paths;
}

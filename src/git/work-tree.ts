import { join } from 'node:path';
import { lazy } from '../collections.js';
import { readFromDisk } from '../host/disk.js';
import { folderRevision } from '../host/folder-revision.js';
import type { Content, Entry, Revision } from '../revisions/revision.js';
import type { LocalGit } from './process.js';
import { type Repository, SUBMODULE_MODE, SYMLINK_MODE } from './repository.js';

const WORK_TREE_ID = 'work-tree';

/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out. Its id is HEAD's when nothing differs,
 * unless it may stay `isAnonymous`, which saves a process.
 */
export async function workTreeRevision(
  repository: Repository,
  head: () => Promise<string | undefined>,
  isAnonymous: boolean,
): Promise<Revision> {
  const { git, root } = repository;
  const isAsInIndex = async (id: string | undefined): Promise<boolean> =>
    id !== undefined && (await git.text(['diff-index', '--cached', '--name-only', id, '--'])) === '';
  const [{ entries, onDisk }, commit, mayBeHead] = await Promise.all([
    listFiles(git),
    head(),
    !isAnonymous && head().then(isAsInIndex),
  ]);
  const disk = folderRevision(WORK_TREE_ID, root, '');
  const readers = new Map<string, () => Content>();
  for (const path of onDisk) {
    // A name that is not UTF-8 cannot be opened. That must be an error, and not pass for a removal.
    const entry = disk.entry(path) ?? (path.includes('\ufffd') ? { isSymlink: false } : undefined);
    if (!entry) {
      entries.delete(path);
      continue;
    }
    entries.set(path, { contentId: `${WORK_TREE_ID}:${path}`, isSymlink: entry.isSymlink });
    readers.set(
      path,
      lazy(() => readFromDisk(join(root, path), path)),
    );
  }
  const isClean = commit !== undefined && onDisk.size === 0 && mayBeHead;
  return repository.revisionOf(isClean ? commit : WORK_TREE_ID, entries, commit ?? 'HEAD', readers);
}

/** The files that are as the index has them, and the paths of those that are not. */
async function listFiles(git: LocalGit): Promise<{ entries: Map<string, Entry>; onDisk: Set<string> }> {
  const entries = new Map<string, Entry>();
  const onDisk = new Set<string>();
  // "? <path>" is untracked; the others are "<tag> <mode> <id> <stage>\t<path>", with C for changed and M for unmerged.
  await git.records(['ls-files', '-z', '-t', '--stage', '--modified', '--others', '--exclude-standard'], (record) => {
    if (record.startsWith(SUBMODULE_MODE, 2) && record[0] !== '?') return;
    const tab = record[0] === '?' ? 1 : record.indexOf('\t');
    const path = record.slice(tab + 1);
    if (record[0] !== 'H' && record[0] !== 'S') onDisk.add(path);
    else entries.set(path, { contentId: record.slice(9, tab - 2), isSymlink: record.startsWith(SYMLINK_MODE, 2) });
  });
  return { entries, onDisk };
}

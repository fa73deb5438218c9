import { join } from 'node:path';
import { lazy } from '../collections.js';
import { readFromDisk } from '../host/disk.js';
import { folderRevision } from '../host/folder-revision.js';
import type { Content, Revision } from '../revisions/revision.js';
import { type Index, listByDifference, listIndex } from './listing.js';
import type { Repository } from './repository.js';

const WORK_TREE_ID = 'work-tree';

/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out.
 */
export class WorkTree {
  private readonly index = lazy((): Promise<Index> => listIndex(this.repository.git));

  constructor(private readonly repository: Repository) {}

  /** Its id is HEAD's when nothing differs, unless it may stay `isAnonymous`, which saves a process. */
  async revision(head: () => Promise<string | undefined>, isAnonymous: boolean): Promise<Revision> {
    const { root } = this.repository;
    const [{ files, stale }, commit, mayBeHead] = await Promise.all([
      this.index(),
      head(),
      !isAnonymous && head().then((id) => this.isAllCommitted(id)),
    ]);
    const entries = new Map(files);
    const disk = folderRevision(WORK_TREE_ID, root, '');
    const readers = new Map<string, () => Content>();
    for (const path of stale) {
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
    const isClean = commit !== undefined && stale.size === 0 && mayBeHead;
    return this.repository.revisionOf(isClean ? commit : WORK_TREE_ID, entries, commit ?? 'HEAD', readers);
  }

  /** A commit that the work tree is likely to have most files in common with. */
  ancestor(commit: string): Promise<Revision> {
    const { repository } = this;
    return repository.revision(commit, () =>
      listByDifference(repository.git, commit, { files: this.index().then(({ files }) => files) }),
    );
  }

  private async isAllCommitted(head: string | undefined): Promise<boolean> {
    return (
      head !== undefined &&
      (await this.repository.git.text(['diff-index', '--cached', '--name-only', head, '--'])) === ''
    );
  }
}

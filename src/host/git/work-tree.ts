import { join } from 'node:path';
import type { Content, Revision } from '../../documents/revisions/revision.js';
import { lazy } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { folderRevision } from '../disk/folder-revision.js';
import { readFromDisk } from '../disk/read.js';
import { hasStagedChanges, type Index, listByDifference, listIndex, listIntended } from './listing.js';
import type { Repository } from './repository.js';

const WORK_TREE_ID = 'work-tree';
const INDEX_ID = 'index';

/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out.
 */
export class WorkTree {
  private readonly index = lazy((): Promise<Index> => listIndex(this.repository.git));

  constructor(private readonly repository: Repository) {}

  /** Its id is that of the commit `head` when nothing differs from that. */
  async revision(head: Promise<string | undefined>): Promise<Revision> {
    const { root, git } = this.repository;
    const [{ files, stale }, commit, isStaged] = await Promise.all([
      this.index(),
      head,
      head.then((id) => id === undefined || hasStagedChanges(git, id)),
    ]);
    const entries = new Map(files);
    const disk = folderRevision(WORK_TREE_ID, root);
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
    const isClean = commit !== undefined && stale.size === 0 && !isStaged;
    return this.repository.revisionOf(isClean ? commit : WORK_TREE_ID, entries, commit ?? 'HEAD', readers);
  }

  /** What a commit would hold now. */
  async staged(head: Promise<string | undefined>): Promise<Revision> {
    const [{ files, unmerged }, intended, commit] = await Promise.all([
      this.index(),
      listIntended(this.repository.git),
      head,
    ]);
    const [conflicted] = unmerged;
    if (conflicted !== undefined)
      throw new DriftError('it is not merged, so the index has no one version of it', { file: conflicted });
    const entries = new Map(files);
    for (const path of intended) entries.delete(path);
    return this.repository.revisionOf(INDEX_ID, entries, commit ?? 'HEAD');
  }

  /** A commit that the work tree is likely to have most files in common with. */
  ancestor(commit: string): Promise<Revision> {
    const { repository } = this;
    return repository.revision(commit, () =>
      listByDifference(repository.git, commit, { files: this.index().then(({ files }) => files) }),
    );
  }
}

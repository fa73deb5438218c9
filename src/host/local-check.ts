import { lazy } from '../collections.js';
import { defaultBranchTips, mergeBase } from '../git/base.js';
import { WorkTree } from '../git/work-tree.js';
import { type CheckRequest, checkRevisions } from '../report/check.js';
import type { Outcome } from '../report/comparer.js';
import { memoryRevision } from '../revisions/memory.js';
import type { Revision } from '../revisions/revision.js';
import type { Workspace } from './workspace.js';

interface LocalRange {
  readonly base?: string | undefined;
  /** Without it, the work tree. */
  readonly head?: string | undefined;
}

/** Checks a head against its merge base with `base`, or with the default branch. */
export async function checkLocally(
  workspace: Workspace,
  range: LocalRange,
  onProgress?: CheckRequest['onProgress'],
): Promise<Outcome> {
  const { repository } = workspace;
  const workTree = new WorkTree(repository);
  const tips = range.head === undefined ? repository.checkedOut() : repository.resolve(range.head).then((id) => [id]);
  const tip = tips.then(([first]) => first);
  const targets = lazy(async () =>
    range.base === undefined ? defaultBranchTips(repository) : [await repository.resolve(range.base)],
  );
  const findBase = async (): Promise<Revision> => {
    const [from, found] = await Promise.all([tip, targets().catch(() => undefined)]);
    // Before the repository's first commit, every schema is new.
    if (from === undefined && found === undefined && range.base === undefined) return memoryRevision('', {});
    const forks: string[] = [];
    for (const parent of await tips) forks.push(await mergeBase(repository, parent, await targets()));
    // What a merge in progress brings in from the base is not this change's doing.
    const [latest = (await targets())[0] as string] =
      forks.length > 1 ? await repository.git.lines(['merge-base', '--independent', ...forks]) : forks;
    return range.head === undefined ? workTree.ancestor(latest) : repository.ancestor(latest, from as string);
  };
  // The work tree takes longest to list, so it starts first.
  const [head, base] = await Promise.all([
    range.head === undefined ? workTree.revision(tip) : tip.then((commit) => repository.revision(commit as string)),
    findBase(),
  ]);
  const target = async (): Promise<Revision> =>
    base.id === '' ? base : repository.revision((await targets())[0] as string);
  return checkRevisions({ ...workspace.requestFor(head), base, head, target, onProgress });
}

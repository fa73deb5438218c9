import { defaultBranchTips, mergeBase } from '../git/base.js';
import { workTreeRevision } from '../git/work-tree.js';
import { type CheckRequest, checkRevisions } from '../report/check.js';
import type { Outcome } from '../report/comparer.js';
import type { Workspace } from './workspace.js';

export interface LocalRange {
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
  const tip = repository.resolve(range.head ?? 'HEAD');
  const findBase = async (): Promise<string> => {
    const [targets, from] = await Promise.all([
      range.base === undefined
        ? defaultBranchTips(repository)
        : repository.resolve(range.base).then((commit) => [commit]),
      tip,
    ]);
    return mergeBase(repository, from, targets);
  };
  const [base, head] = await Promise.all([
    findBase().then((commit) => repository.revision(commit)),
    range.head === undefined ? workTreeRevision(repository, tip) : tip.then((commit) => repository.revision(commit)),
  ]);
  return checkRevisions({ ...workspace.requestFor(head), base, head, onProgress });
}

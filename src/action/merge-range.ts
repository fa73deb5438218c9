import { isAncestor } from '../host/git/base.js';
import type { Repository } from '../host/git/repository.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import { branchTip, type CommitRange, fetched, findFork, ifAvailable } from './commits.js';
import type { Event } from './event.js';

const NOT_MERGED =
  'The pull request was compared with where it left its base branch. There is no current test merge, and git could not ' +
  'make one: it has conflicts, or git is older than 2.38. A break that only the merged result has is not seen.';

export function pullRequestHead(repository: Repository, event: Event): Promise<string> {
  return fetched(repository, event.requiredCommit('pull_request.head.sha'), `refs/pull/${event.pullRequest}/head`);
}

/** What merging a pull request would do to `baseBranch`. With `givenHead`, what that commit changed since it forked. */
export async function pullRequestRange(
  repository: Repository,
  event: Event,
  baseBranch: string | undefined,
  givenHead: string | undefined,
): Promise<CommitRange> {
  const tip = await branchTip(repository, baseBranch);
  const isRetargeted = baseBranch !== event.text('pull_request.base.ref');
  if (isRetargeted && tip === undefined)
    throw new DriftError(`the base branch ${code(baseBranch ?? '')} could not be fetched`);
  const wantsMerge = givenHead === undefined && event.sha !== event.commit('pull_request.head.sha');
  const ofGitHub = wantsMerge ? await testMerge(repository, event, tip, isRetargeted) : undefined;
  if (ofGitHub) return ofGitHub;

  const head = givenHead ?? (await pullRequestHead(repository, event));
  const fork = tip === undefined ? undefined : await findFork(repository, head, tip);
  // A pull request that is merged already is part of the tip.
  if (!fork || fork.base === head)
    return findFork(repository, head, await fetched(repository, event.requiredCommit('pull_request.base.sha')));
  if (!wantsMerge || fork.base === tip) return fork;
  const merged = await repository.merged(tip as string, head);
  return merged ? { base: tip, head, merged } : { ...fork, notices: [NOT_MERGED] };
}

/** GitHub's test merge against its first parent, if it joins the last push with the base branch. */
async function testMerge(
  repository: Repository,
  event: Event,
  tip: string | undefined,
  isRetargeted: boolean,
): Promise<CommitRange | undefined> {
  const isOwn = event.name !== 'pull_request_target';
  const merge = await ifAvailable(
    isOwn ? repository.resolve(event.sha || 'HEAD') : repository.fetchRef(`refs/pull/${event.pullRequest}/merge`),
  );
  const [parent, merged, ...others] = merge === undefined ? [] : await repository.parentsOf(merge);
  if (merge === undefined || parent === undefined || merged === undefined || others.length > 0) return undefined;
  // The test merge can lag behind the last push.
  if (merged !== (event.commit('pull_request.head.sha') ?? merged)) return undefined;
  const base = await fetched(repository, parent);
  const isSound = base === tip || (isOwn && !isRetargeted && (await wasTip(repository, event, base, tip)));
  return isSound ? { base, head: merge, isPinned: isOwn } : undefined;
}

/** After a retarget GitHub keeps the old test merge, whose first parent is on another branch. */
async function wasTip(repository: Repository, event: Event, parent: string, tip: string | undefined): Promise<boolean> {
  const atEvent = event.commit('pull_request.base.sha');
  if (tip === undefined) return parent === atEvent && event.value('changes.base') === undefined;
  if (!(await isAncestor(repository, parent, tip))) return false;
  // The payload's base can be older than the first parent. If it is newer, the merge is from before the branch had it.
  const known =
    atEvent === undefined || atEvent === parent ? undefined : await ifAvailable(repository.fetchCommit(atEvent));
  return known === undefined || isAncestor(repository, known, parent);
}

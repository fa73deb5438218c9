import type { Revision } from '../documents/revisions/revision.js';
import { isAncestor, mergeBase, namedTargets } from '../host/git/base.js';
import type { Repository } from '../host/git/repository.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';

/** What to compare, by the inputs and the event. `baseBranch` is what a pull request merges into now. */
export async function findRange(
  repository: Repository,
  event: Event,
  inputs: Inputs,
  baseBranch: string | undefined,
): Promise<CommitRange> {
  const head = inputs.head === undefined ? undefined : await repository.resolve(inputs.head);
  if (inputs.base !== undefined) {
    const { tips, doubt } = await namedTargets(repository, inputs.base);
    if (doubt !== undefined) throw new DriftError(doubt);
    return findFork(repository, head ?? (await headOfEvent(repository, event)), ...tips);
  }
  if (event.value('pull_request') !== undefined) return pullRequestRange(repository, event, baseBranch, head);
  if (event.name === 'merge_group') {
    const base = await repository.resolve(event.requiredCommit('merge_group.base_sha'));
    return { base, head: head ?? (await repository.resolve(event.requiredCommit('merge_group.head_sha'))) };
  }
  if (event.name === 'push') return pushRange(repository, event, head);
  throw new DriftError(`a ${code(event.name)} event has no base to compare with. Set the input \`base\``);
}

/** The pull request of a merge group, by itself. */
export async function queuedRange(repository: Repository, event: Event): Promise<CommitRange> {
  const base = await repository.resolve(event.requiredCommit('merge_group.base_sha'));
  return findFork(repository, await headOfNumber(repository, event.pullRequest), base);
}

/** Some events check out the default branch, and name the commit that they are about only in their payload. */
function headOfEvent(repository: Repository, event: Event): Promise<string> {
  if (event.name === 'pull_request_target') return pullRequestHead(repository, event);
  if (event.name === 'workflow_run') return fetched(repository, event.requiredCommit('workflow_run.head_sha'));
  if (event.value('issue.pull_request') !== undefined) return headOfNumber(repository, event.number('issue.number'));
  return repository.resolve('HEAD');
}

async function headOfNumber(repository: Repository, number: number | undefined): Promise<string> {
  const head = await repository.fetchRef(`refs/pull/${number}/head`);
  if (head === undefined) throw new DriftError(`the head of pull request ${number} could not be fetched`);
  return head;
}

async function pushRange(repository: Repository, event: Event, givenHead: string | undefined): Promise<CommitRange> {
  const head = givenHead ?? (await repository.resolve(event.sha || event.requiredCommit('after')));
  if (event.value('deleted') === true) return { base: head, head };
  const before = event.commit('before');
  const defaultBranch = event.text('repository.default_branch');
  const isDefault = (event.text('ref') ?? event.ref) === `refs/heads/${defaultBranch}`;
  // What consumers had on the default branch is the base even when a force push rewrote it.
  if (before !== undefined && (isDefault || event.value('forced') !== true)) {
    const base = await ifAvailable(repository.fetchCommit(before));
    if (base !== undefined) return { base, head };
    if (isDefault)
      throw new DriftError(`the commit before this push, ${before}, cannot be fetched. Set the input \`base\``);
  }
  if (isDefault) return { base: undefined, head };
  const tip = (await branchTip(repository, defaultBranch)) ?? (await repository.resolve('origin/HEAD'));
  return findFork(repository, head, tip);
}

const NOT_MERGED =
  'The pull request was compared with where it left its base branch. There is no current test merge, and git could not ' +
  'make one: it has conflicts, or git is older than 2.38. A break that only the merged result has is not seen.';

function pullRequestHead(repository: Repository, event: Event): Promise<string> {
  return fetched(repository, event.requiredCommit('pull_request.head.sha'), `refs/pull/${event.pullRequest}/head`);
}

/** What merging a pull request would do to `baseBranch`. With `givenHead`, what that commit changed since it forked. */
async function pullRequestRange(
  repository: Repository,
  event: Event,
  baseBranch: string | undefined,
  givenHead: string | undefined,
): Promise<CommitRange> {
  const tip = await branchTip(repository, baseBranch);
  const isRetargeted = baseBranch !== event.text('pull_request.base.ref');
  if (isRetargeted && tip === undefined)
    throw new DriftError(`the base branch ${code(baseBranch ?? '')} could not be fetched`);
  const wantsMerge = givenHead === undefined;
  // Gitea makes no test merge, and runs the workflow on the head.
  const hasTestMerge = wantsMerge && event.sha !== event.commit('pull_request.head.sha');
  const ofGitHub = hasTestMerge ? await testMerge(repository, event, tip, isRetargeted) : undefined;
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

/** The two commits to compare: the change, and what it merges into. */
export interface CommitRange {
  /** Undefined when nothing came before, as in a repository's first push. */
  readonly base: string | undefined;
  readonly head: string;
  /** The files of a merge that has no commit, in place of those of `head`. */
  readonly merged?: Revision;
  /** The tip of what it merges into, where `base` is only where it forked off. */
  readonly target?: string;
  /** Another attempt of this run would find the same two. */
  readonly isPinned?: boolean;
  readonly notices?: readonly string[];
}

async function findFork(repository: Repository, head: string, ...tips: readonly string[]): Promise<CommitRange> {
  return { base: await mergeBase(repository, head, tips), head, target: tips[0] };
}

/** What is missing on the remote or cannot be fetched is undefined, for callers that have another way. */
function ifAvailable<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error: unknown) => (error instanceof DriftError ? undefined : Promise.reject(error)));
}

export async function fetched(repository: Repository, id: string, via?: string): Promise<string> {
  const commit = await repository.fetchCommit(id, via);
  if (commit === undefined) throw new DriftError(`the commit ${id} could not be fetched`);
  return commit;
}

/** As the remote has it now; failing that, as the checkout has it. */
async function branchTip(repository: Repository, branch: string | undefined): Promise<string | undefined> {
  if (branch === undefined) return undefined;
  if ((await repository.remote.name()) === undefined) return repository.find(`refs/heads/${branch}`);
  return (
    (await ifAvailable(repository.fetchRef(`refs/heads/${branch}`))) ?? repository.find(`refs/remotes/origin/${branch}`)
  );
}

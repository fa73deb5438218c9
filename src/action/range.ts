import { DriftError } from '../errors.js';
import { mergeBase } from '../git/base.js';
import type { Repository } from '../git/repository.js';
import { code } from '../wording.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';

interface Range {
  /** Undefined when nothing came before, as in a repository's first push. */
  readonly base: string | undefined;
  readonly head: string;
  /** The tip of what it merges into, where `base` is only where it forked off. */
  readonly target?: string;
}

/** The two commits to compare: the change, and what it merges into. */
export async function findRange(repository: Repository, event: Event, inputs: Inputs): Promise<Range> {
  const head = inputs.head === undefined ? undefined : await repository.resolve(inputs.head);
  if (inputs.base !== undefined) {
    const ownHead = event.name === 'pull_request_target' ? await pullRequestHead(repository, event) : undefined;
    return forkOf(
      repository,
      head ?? ownHead ?? (await repository.resolve('HEAD')),
      await repository.resolve(inputs.base),
    );
  }
  if (event.value('pull_request') !== undefined) {
    const merge =
      head === undefined && event.name !== 'pull_request_target' ? await testMerge(repository, event) : undefined;
    return merge ?? pullRequestFork(repository, event, head ?? (await pullRequestHead(repository, event)));
  }
  if (event.name === 'merge_group') {
    const base = await repository.resolve(event.requiredCommit('merge_group.base_sha'));
    return { base, head: head ?? (await repository.resolve(event.requiredCommit('merge_group.head_sha'))) };
  }
  if (event.name === 'push') return pushRange(repository, event, head);
  throw new DriftError(`a ${code(event.name)} event has no base to compare with. Set the input \`base\``);
}

async function forkOf(repository: Repository, head: string, target: string): Promise<Range> {
  return { base: await mergeBase(repository, head, [target]), head, target };
}

/** What is missing on the remote or cannot be fetched is undefined, for callers that have another way. */
function ifAvailable(commit: Promise<string | undefined>): Promise<string | undefined> {
  return commit.catch((error: unknown) => (error instanceof DriftError ? undefined : Promise.reject(error)));
}

/** GitHub's test merge against its first parent. The payload's `base.sha` can be older, and blame others' changes. */
async function testMerge(repository: Repository, event: Event): Promise<Range | undefined> {
  const pushed = event.commit('pull_request.head.sha');
  const merge = event.sha === pushed ? undefined : await ifAvailable(repository.resolve(event.sha || 'HEAD'));
  const [base, merged, ...others] = merge === undefined ? [] : await repository.parentsOf(merge);
  if (merge === undefined || base === undefined || merged === undefined || others.length > 0) return undefined;
  // The test merge can lag behind the last push.
  if (pushed !== undefined && merged !== pushed) return undefined;
  return { base: await fetched(repository, base), head: merge };
}

async function fetched(repository: Repository, id: string, via?: string): Promise<string> {
  const commit = await repository.fetchCommit(id, via);
  if (commit === undefined) throw new DriftError(`the commit ${id} could not be fetched`);
  return commit;
}

function pullRequestHead(repository: Repository, event: Event): Promise<string> {
  return fetched(repository, event.requiredCommit('pull_request.head.sha'), `refs/pull/${event.pullRequest}/head`);
}

async function pullRequestFork(repository: Repository, event: Event, head: string): Promise<Range> {
  const tip = await branchTip(repository, event.text('pull_request.base.ref'));
  const range = tip === undefined ? undefined : await forkOf(repository, head, tip);
  // A pull request that is merged already is part of the tip.
  if (range && range.base !== head) return range;
  return forkOf(repository, head, await fetched(repository, event.requiredCommit('pull_request.base.sha')));
}

async function branchTip(repository: Repository, branch: string | undefined): Promise<string | undefined> {
  if (branch === undefined) return undefined;
  return (
    (await ifAvailable(repository.fetchRef(`refs/heads/${branch}`))) ??
    (await repository.find(`refs/remotes/origin/${branch}`))
  );
}

async function pushRange(repository: Repository, event: Event, givenHead: string | undefined): Promise<Range> {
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
  return forkOf(repository, head, tip);
}

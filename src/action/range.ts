import { namedTargets } from '../host/git/base.js';
import type { Repository } from '../host/git/repository.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import { branchTip, type CommitRange, fetched, findFork, ifAvailable } from './commits.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import { pullRequestHead, pullRequestRange } from './merge-range.js';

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

import type { Revision } from '../documents/revisions/revision.js';
import { mergeBase } from '../host/git/base.js';
import type { Repository } from '../host/git/repository.js';
import { DriftError } from '../support/errors.js';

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

export async function findFork(repository: Repository, head: string, ...tips: readonly string[]): Promise<CommitRange> {
  return { base: await mergeBase(repository, head, tips), head, target: tips[0] };
}

/** What is missing on the remote or cannot be fetched is undefined, for callers that have another way. */
export function ifAvailable<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error: unknown) => (error instanceof DriftError ? undefined : Promise.reject(error)));
}

export async function fetched(repository: Repository, id: string, via?: string): Promise<string> {
  const commit = await repository.fetchCommit(id, via);
  if (commit === undefined) throw new DriftError(`the commit ${id} could not be fetched`);
  return commit;
}

/** As the remote has it now; failing that, as the checkout has it. */
export async function branchTip(repository: Repository, branch: string | undefined): Promise<string | undefined> {
  if (branch === undefined) return undefined;
  if ((await repository.remote.name()) === undefined) return repository.find(`refs/heads/${branch}`);
  return (
    (await ifAvailable(repository.fetchRef(`refs/heads/${branch}`))) ?? repository.find(`refs/remotes/origin/${branch}`)
  );
}

import { present, unique } from '../collections.js';
import { DriftError, describeError } from '../errors.js';
import { isCommitId, type Repository } from './repository.js';

const DEEPENINGS = ['--deepen=50', '--deepen=1000', '--unshallow'];

/** Undefined before the first commit. */
export async function currentCommit(repository: Repository): Promise<string | undefined> {
  return (await repository.branches.find('HEAD'))?.id ?? repository.find('HEAD');
}

/** The commit that the user named, with no process if that is a plain branch. */
export async function namedCommit(repository: Repository, name: string): Promise<string> {
  return (isCommitId(name) ? undefined : repository.branches.evidentTip(name)) ?? repository.resolve(name);
}

/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
export async function defaultBranchTips(repository: Repository): Promise<string[]> {
  const { branches, remote } = repository;
  const tracking = `refs/remotes/${((await branches.mayBeTracking()) && remote.name()) || 'origin'}/`;
  const tipsOfFirst = async (names: readonly string[]): Promise<string[] | undefined> => {
    for (const name of names) {
      const [there, here] = [await branches.find(tracking + name), await branches.find(`refs/heads/${name}`)];
      const isLeftOut = there && (await branches.find('HEAD'))?.target === `refs/heads/${name}`;
      if (there || here) return unique(present([there?.id, isLeftOut ? undefined : here?.id]));
    }
    return undefined;
  };
  const declared = (await branches.find(`${tracking}HEAD`))?.target?.replace(tracking, '');
  const certain = await tipsOfFirst(present([declared, 'main', 'master']));
  if (certain) return certain;
  // A clone of one other branch knows nothing of the default one.
  const fetched = remote.name() === undefined ? undefined : await remoteDefault(repository);
  const likely = fetched === undefined ? await tipsOfFirst(['trunk', 'develop']) : [fetched];
  if (!likely) throw new DriftError('found no default branch, such as main or master. Name the base with --base');
  return likely;
}

async function remoteDefault(repository: Repository): Promise<string | undefined> {
  try {
    return await repository.fetchRef('HEAD');
  } catch (error) {
    throw new DriftError(`this clone lacks the default branch, and ${describeError(error)}. Name the base with --base`);
  }
}

/** Where `head` forked from `targets`; the first target when they share no history. A shallow clone is deepened. */
export async function mergeBase(repository: Repository, head: string, targets: readonly string[]): Promise<string> {
  const { git } = repository;
  if (targets.includes(head)) return head;
  for (const deepening of [...DEEPENINGS, undefined]) {
    const [found] = git.linesOrNone(['merge-base', head, ...targets]);
    if (deepening === undefined || !(await repository.isShallow())) return found ?? (targets[0] as string);
    // Behind a cut-off commit on either side, a later common ancestor could be hiding.
    const cutOff = found && (await git.lines(['rev-list', '--max-parents=0', head, ...targets, '--not', found]));
    if (found && (targets.includes(found) || cutOff?.length === 0)) return found;
    try {
      await repository.deepen([head, ...targets], deepening);
    } catch (error) {
      throw new DriftError(`this shallow clone does not reach the merge base, and ${describeError(error)}`);
    }
  }
  return targets[0] as string;
}

import { unique } from '../collections.js';
import { DriftError, describeError } from '../errors.js';
import type { Repository } from './repository.js';

const DEEPENINGS = ['--deepen=50', '--deepen=1000', '--unshallow'];

interface Branch {
  readonly id: string;
  /** The branch that a symbolic ref stands for. */
  readonly target: string | undefined;
  readonly isCurrent: boolean;
}

/** Local and remote branches, by full name. */
type Branches = ReadonlyMap<string, Branch>;

export async function listBranches({ git }: Repository): Promise<Branches> {
  const format = '--format=%(refname)\t%(objectname)\t%(symref)\t%(HEAD)';
  const lines = await git.lines(['for-each-ref', format, 'refs/heads', 'refs/remotes']);
  return new Map(
    lines
      .map((line) => line.split('\t'))
      .map(([name = '', id = '', target, mark]) => [name, { id, target, isCurrent: mark === '*' }]),
  );
}

/** Undefined before the first commit. */
export async function currentCommit(repository: Repository, branches: Branches): Promise<string | undefined> {
  return [...branches.values()].find(({ isCurrent }) => isCurrent)?.id ?? repository.find('HEAD');
}

/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
export async function defaultBranchTips(repository: Repository, refs: Branches): Promise<string[]> {
  const isTracking = [...refs.keys()].some((ref) => ref.startsWith('refs/remotes/'));
  const tracking = `refs/remotes/${(isTracking && (await repository.remote.name())) || 'origin'}/`;
  const declared = refs.get(`${tracking}HEAD`)?.target?.replace(tracking, '');
  const exists = (name: string): boolean => refs.has(tracking + name) || refs.has(`refs/heads/${name}`);
  const certain = [...(declared ? [declared] : []), 'main', 'master'].find(exists);
  // A clone of one other branch knows nothing of the default one.
  const mustAsk = certain === undefined && (await repository.remote.name()) !== undefined;
  const fetched = mustAsk ? await remoteDefault(repository) : undefined;
  if (fetched !== undefined) return [fetched];
  const name = certain ?? ['trunk', 'develop'].find(exists);
  if (name === undefined)
    throw new DriftError('found no default branch, such as main or master. Name the base with --base');
  const [remote, local] = [refs.get(tracking + name), refs.get(`refs/heads/${name}`)];
  return unique([remote, remote && local?.isCurrent ? undefined : local].flatMap((ref) => ref?.id ?? []));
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
    const [[found], isShallow] = await Promise.all([
      git.linesOrNone(['merge-base', head, ...targets]),
      repository.isShallow(),
    ]);
    if (!isShallow || deepening === undefined) return found ?? (targets[0] as string);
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

import { present, unique } from '../../support/collections.js';
import { DriftError, describeError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import { isCommitId, type Repository } from './repository.js';

const DEEPENINGS = ['--deepen=50', '--deepen=1000', '--unshallow'];

interface Branch {
  readonly id: string;
  /** The ref that a symbolic one comes down to. */
  readonly target: string;
  readonly isCheckedOut: boolean;
}

/** The local and remote branches, by full name. */
async function listBranches({ git }: Repository): Promise<Map<string, Branch>> {
  const format = '--format=%(refname)\t%(objectname)\t%(symref)\t%(HEAD)';
  const rows = (await git.lines(['for-each-ref', format, 'refs/heads', 'refs/remotes'])).map((line) =>
    line.split('\t'),
  );
  return new Map(
    rows.map(([name = '', id = '', target = '', mark]) => [name, { id, target, isCheckedOut: mark === '*' }]),
  );
}

/** What a change merges into. */
export interface Targets {
  /** The one that is most current comes first. */
  readonly tips: readonly string[];
  /** Why they may be behind the remote. */
  readonly doubt?: string;
}

/** A base that the user named. In CI, a branch is what the remote has now. */
export async function namedTargets(repository: Repository, name: string): Promise<Targets> {
  const local = await repository.resolve(name);
  if (!repository.access.mayBeStale || /^HEAD$|[~^@:]/.test(name) || isCommitId(name)) return { tips: [local] };
  const [full = ''] = await repository.git.lines(['rev-parse', '--revs-only', '--symbolic-full-name', name]);
  const tracking = `refs/remotes/${await repository.remote.name()}/`;
  if (full.startsWith(tracking)) return refreshed(repository, full.slice(tracking.length), [], [local]);
  // A local branch may also be ahead of the remote.
  return full.startsWith('refs/heads/')
    ? refreshed(repository, full.slice('refs/heads/'.length), [local], [])
    : { tips: [local] };
}

async function refreshed(repository: Repository, branch: string, kept: string[], replaced: string[]): Promise<Targets> {
  const known = unique([...replaced, ...kept]);
  if (!repository.access.mayBeStale || (await repository.remote.name()) === undefined) return { tips: known };
  try {
    const tip = await repository.fetchRef(`refs/heads/${branch}`);
    return { tips: tip === undefined ? known : unique([tip, ...kept]) };
  } catch (error) {
    return {
      tips: known,
      doubt: `${code(branch)} may be out of date in this workspace, and ${code(describeError(error))}`,
    };
  }
}

/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
export async function defaultTargets(repository: Repository): Promise<Targets> {
  const [branches, remote] = await Promise.all([listBranches(repository), repository.remote.name()]);
  const tracking = `refs/remotes/${remote ?? 'origin'}/`;
  const tipsOfFirst = (names: readonly string[]): Promise<Targets> | undefined => {
    for (const name of names) {
      const [there, here] = [branches.get(tracking + name), branches.get(`refs/heads/${name}`)];
      const own = there && here?.isCheckedOut ? undefined : here?.id;
      if (there || here) return refreshed(repository, name, present([own]), present([there?.id]));
    }
    return undefined;
  };
  const declared = branches.get(`${tracking}HEAD`)?.target.replace(tracking, '');
  const certain = tipsOfFirst(present([declared, 'main', 'master']));
  if (certain) return certain;
  // A clone of one other branch knows nothing of the default one.
  const fetched = remote === undefined ? undefined : await remoteDefault(repository);
  const likely = fetched === undefined ? tipsOfFirst(['trunk', 'develop']) : { tips: [fetched] };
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
    const [[found], isShallow] = await Promise.all([
      git.lines(['merge-base', head, ...targets]),
      repository.isShallow(),
    ]);
    if (deepening === undefined || !isShallow) return found ?? (targets[0] as string);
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

export async function isAncestor(repository: Repository, commit: string, of: string): Promise<boolean> {
  // The first call completes a shallow clone, but takes two commits without a common history for related.
  return (
    (await mergeBase(repository, of, [commit])) === commit &&
    (await repository.git.lines(['merge-base', of, commit]))[0] === commit
  );
}

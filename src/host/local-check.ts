import { type CheckRequest, checkRevisions } from '../commands/check/check.js';
import type { Outcome } from '../commands/check/outcome.js';
import type { Revision } from '../documents/revisions/revision.js';
import { memoryRevision } from '../documents/revisions/revision.js';
import { lazy } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import { defaultTargets, mergeBase, namedTargets } from './git/base.js';
import { openHistory } from './git/history.js';
import type { Repository } from './git/repository.js';
import { WorkTree } from './git/work-tree.js';
import type { Workspace } from './workspace.js';

interface LocalRange {
  readonly base?: string | undefined;
  /** Without it, the work tree. */
  readonly head?: string | undefined;
  /** The index in place of the work tree. */
  readonly staged?: boolean | undefined;
}

/** Checks a head against its merge base with `base`, or with the default branch. */
export async function checkLocally(
  workspace: Workspace,
  range: LocalRange,
  onProgress?: CheckRequest['onProgress'],
): Promise<Outcome> {
  if (range.staged && range.head !== undefined)
    throw new DriftError('`--staged` and `--head` each name what to check; give one');
  const { repository } = workspace;
  const workTree = new WorkTree(repository);
  const tips = range.head === undefined ? repository.checkedOut() : repository.resolve(range.head).then((id) => [id]);
  const tip = tips.then(([first]) => first);
  const lookUp = lazy(() =>
    range.base === undefined ? defaultTargets(repository) : namedTargets(repository, range.base),
  );
  const targets = async (): Promise<readonly string[]> => (await lookUp()).tips;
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
  const [head, base, changeDay, ignored] = await Promise.all([
    range.head === undefined
      ? range.staged
        ? workTree.staged(tip)
        : workTree.revision(tip)
      : tip.then((commit) => repository.revision(commit as string)),
    findBase(),
    range.head === undefined ? undefined : tip.then((commit) => dayIfPast(repository, commit as string)),
    range.head === undefined ? undefined : uncommittedConfig(workspace),
  ]);
  const target = async (): Promise<Revision> =>
    base.id === '' ? base : repository.revision((await targets())[0] as string);
  const { doubt } = base.id === '' ? {} : await lookUp();
  const notices = doubt === undefined ? [] : [`${doubt}. It was compared as it is here.`];
  const request = workspace.requestFor(head);
  if (ignored !== undefined && !request.config?.content)
    notices.push(
      `${code(ignored)} has changes that are not committed, and \`--head\` takes the config from the commits. Commit it, or try it on past commits with \`replay\`.`,
    );
  return checkRevisions({ ...request, base, head, target, notices, changeDay, onProgress });
}

/** The date of a commit that is behind the checked-out one, or on the default branch already. Any other is still to be merged. */
async function dayIfPast(repository: Repository, commit: string): Promise<string | undefined> {
  const later = ['HEAD^', 'refs/heads/main', 'refs/heads/master', '--glob=refs/remotes/*/HEAD'];
  const [[unmerged], day] = await Promise.all([
    repository.git.lines(['rev-list', '--count', '--max-count=1', '--ignore-missing', commit, '--not', ...later, '--']),
    openHistory(repository).dateOf(commit),
  ]);
  return unmerged === '0' ? day : undefined;
}

async function uncommittedConfig({ configOnDisk, repository }: Workspace): Promise<string | undefined> {
  if (configOnDisk === undefined) return undefined;
  const changed = await repository.git.lines([
    'status',
    '--porcelain',
    '--ignored',
    '--untracked-files=all',
    '--',
    `:(literal)${configOnDisk}`,
  ]);
  return changed.length > 0 ? configOnDisk : undefined;
}

import type { Commit, History, Tag } from '../../commands/changelog/history.js';
import { lazy } from '../../support/collections.js';
import { DriftError, describeError } from '../../support/errors.js';
import type { Repository } from './repository.js';

/** The history of a repository. A shallow clone is completed first, and the remote's tags count though none is created. */
export function openHistory(repository: Repository): History {
  const { git, remote } = repository;
  const isIncomplete = lazy(() => repository.isIncomplete());

  const localTags = async (): Promise<[string, string][]> => {
    const lines = await git.lines(['for-each-ref', '--format=%(refname) %(*objectname) %(objectname)', 'refs/tags']);
    return lines.map((line) => line.split(/ +/).slice(0, 2) as [string, string]);
  };

  const tags = lazy(async (): Promise<Tag[]> => {
    const local = await localTags();
    // Without the remote's tags, a clone that has none would pass for a first release.
    const isWanting = (await isIncomplete()) || (local.length === 0 && (await remote.name()) !== undefined);
    const listing = isWanting ? remote.list(['refs/tags/*']) : Promise.resolve(new Map<string, string>());
    const mayDoWithout = !(await repository.isShallow()) && local.length > 0;
    const listed = await listing.catch((error: unknown) => {
      if (mayDoWithout) return [];
      throw new DriftError(`the previous release tag may be on the remote, and ${describeError(error)}`);
    });
    return [...new Map([...local, ...listed])].map(([ref, commit]) => ({
      name: ref.slice('refs/tags/'.length),
      commit,
    }));
  });

  const complete = async (commit: string): Promise<void> => {
    if (!(await repository.isShallow())) return;
    try {
      await repository.deepen([commit], '--unshallow');
    } catch (error) {
      throw new DriftError(`this shallow clone lacks the history that is needed, and ${describeError(error)}`);
    }
  };

  return {
    tags,
    async resolve(ref: string): Promise<string> {
      const commit = await repository.resolve(ref);
      await complete(commit);
      return commit;
    },
    ancestorsOf: async (commit) => new Set(await git.lines(['rev-list', commit])),
    dateOf: async (commit) => (await git.text(['log', '-1', '--format=%cd', '--date=short', commit, '--'])).trim(),
    revision: (commit) => repository.revision(commit),
    async commits(from: string | undefined, to: string): Promise<Commit[]> {
      const options = [
        '--first-parent',
        '-m',
        '--root',
        '--reverse',
        '--no-renames',
        '--name-only',
        '-z',
        '--date=short',
        '--format=%x00%x01%H,%cd,%P,%s',
      ];
      const log = await git.text(['log', ...options, to, ...(from === undefined ? [] : [`^${from}`]), '--']);
      return log.split('\0\u0001').slice(1).map(parseCommit);
    },
  };
}

function parseCommit(record: string): Commit {
  const [header = '', first = '', ...files] = record.split('\0');
  const [id = '', date = '', parents = '', ...subject] = header.split(',');
  return {
    id,
    date,
    parent: parents.split(' ')[0] || undefined,
    subject: subject.join(','),
    files: [first.replace(/^\n/, ''), ...files].filter(Boolean),
  };
}

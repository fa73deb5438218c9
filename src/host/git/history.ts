import type { Commit, History, Tag } from '../../commands/history.js';
import { getOrCreate, lazy } from '../../support/collections.js';
import { DriftError, describeError } from '../../support/errors.js';
import { refsListedIn } from './remote.js';
import type { Repository } from './repository.js';

// The user's `log.diffMerges` would otherwise decide what a merge is compared with.
const FIRST_PARENTS = ['--first-parent', '--diff-merges=first-parent', '--root', '--reverse', '-z'];

/** The history of a repository. A shallow clone is completed first, and the remote's refs count though none is created. */
export function openHistory(repository: Repository): History {
  const { git, remote } = repository;
  const { isIncomplete } = repository;
  const localRefs = async (...options: string[]): Promise<Map<string, string>> =>
    refsListedIn(await git.text(['show-ref', ...options]));
  const named = (refs: Iterable<[string, string]>, prefix: RegExp): Tag[] =>
    [...refs].flatMap(([ref, commit]) => (prefix.test(ref) ? { name: ref.replace(prefix, ''), commit } : []));
  const localTags = lazy(() => localRefs('--tags', '--dereference'));
  const remoteTags = lazy(async () => {
    // Without the remote's tags, a clone that has none would pass for a first release.
    const isWanting = (await isIncomplete()) || ((await localTags()).size === 0 && (await remote.name()) !== undefined);
    return isWanting ? remote.list(['refs/tags/*']) : new Map<string, string>();
  });
  const tags: History['tags'] = async (mustBeCurrent) => {
    const local = await localTags();
    const listed = await remoteTags().catch(async (error: unknown) => {
      if (!mustBeCurrent && local.size > 0 && !(await repository.isShallow())) return [];
      throw new DriftError(`the previous release tag may be on the remote, and ${describeError(error)}`);
    });
    return named(new Map([...local, ...listed]), /^refs\/tags\//);
  };
  const resolved = new Map<string, Promise<string>>();
  const resolve = async (ref: string): Promise<string> => {
    const commit = await repository.resolve(ref);
    // A clone that was shallow still lacks the remote's refs once it is deepened, so this is asked first.
    await isIncomplete();
    if (await repository.isShallow())
      await repository.deepen([commit], '--unshallow').catch((error: unknown) => {
        throw new DriftError(`this shallow clone lacks the history that is needed, and ${describeError(error)}`);
      });
    return commit;
  };
  const format = async (commit: string, placeholder: string): Promise<string> =>
    (await git.text(['log', '-1', `--format=${placeholder}`, commit, '--'])).trim();
  return {
    tags,
    tagTimes: lazy(async () => {
      const local = await localRefs('--tags');
      const missing = [...(await remoteTags()).keys()].filter((ref) => !local.has(ref));
      if (missing.length > 0) await remote.fetch(missing, []);
      const objects = named(
        new Map([...(missing.length > 0 ? await remote.list(['refs/tags/*'], ['--refs']) : []), ...local]),
        /^refs\/tags\//,
      );
      const text = await git.text(['cat-file', '--batch=\u0001%(objectname)'], {
        input: objects.map(({ commit }) => `${commit}\n`).join(''),
      });
      const times = new Map(
        text
          .split('\u0001')
          .map((object) => [object.split('\n', 1)[0], /^(?:tagger|committer) .* (\d+) [-+]\d+$/m.exec(object)?.[1]]),
      );
      return new Map(objects.map(({ name, commit }) => [name, Number(times.get(commit) ?? 0)]));
    }),
    branches: lazy(async () => {
      const listing = (await isIncomplete()) ? remote.list(['refs/heads/*']) : Promise.resolve([]);
      const listed = await listing.catch((error: unknown) => {
        throw new DriftError(`the release branches are on the remote, and ${describeError(error)}`);
      });
      return named([...(await localRefs()), ...listed], /^refs\/(heads|remotes\/[^/]+)\/(?!HEAD$)/);
    }),
    resolve: (ref) => getOrCreate(resolved, ref, () => resolve(ref)),
    ancestorsOf: async (commit) => new Set(await git.lines(['rev-list', commit])),
    dateOf: (commit) => format(commit, '%cs'),
    timeOf: async (commit) => Number(await format(commit, '%ct')),
    async commitAt(tip, time) {
      const lines = await git.lines(['rev-list', '--first-parent', '--timestamp', tip, '--']);
      return (lines.find((line) => Number.parseInt(line, 10) <= time) ?? (lines.at(-1) as string)).replace(/^\d+ /, '');
    },
    async lastChange(tip, path) {
      const options = [
        '--first-parent',
        '--diff-merges=first-parent',
        '--follow',
        '-M100%',
        '--name-status',
        '--format=%x01%H',
      ];
      const log = await git.text(['log', ...options, tip, '--', `:(top,literal)${path}`]);
      return log.split('\u0001').flatMap((commit) => /^([\da-f]+)\s+[^R\s]/.exec(commit)?.[1] ?? [])[0];
    },
    async renames(from, to) {
      const log = await git.text([
        'log',
        ...FIRST_PARENTS,
        '--format=',
        '-M30%',
        '--diff-filter=R',
        '--name-status',
        to,
        `^${from}`,
        '--',
      ]);
      const origins = new Map<string, string>();
      for (const [, old = '', next = ''] of log.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g))
        origins.set(next, origins.get(old) ?? old);
      return origins;
    },
    revision: (commit) => repository.revision(commit),
    async commits(from, to) {
      const options = [...FIRST_PARENTS, '--no-renames', '--name-only', '--format=%x00%x01%H,%cs,%P,%s'];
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

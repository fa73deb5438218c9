import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, cliJson } from '../../helpers/cli.js';
import { linkTo, Repo, scratchFolder, writeFiles } from '../../helpers/repository.js';
import { INT, LONG, objectOf } from '../../helpers/schemas.js';

/** Three commits on main, and a break on the branch `feature`, which is checked out. */
function history(initOptions = []) {
  const repo = new Repo({ 'a.json': objectOf({ n: LONG }) }, initOptions);
  repo.commit({}, 'Second');
  repo.commit({}, 'Third');
  repo.git('switch', '--quiet', '--create', 'feature');
  repo.commit({ 'a.json': objectOf({ n: INT }) });
  return repo;
}

const run = (repo, ...commands) => {
  for (const command of commands) repo.git(...command.split(' '));
};
const commitOf = (repo, name) => repo.git('rev-parse', '--verify', `${name}^{commit}`);
const baseIn = (folder, args = [], env = {}) => cliJson(folder, ['check', ...args], env).report.base;

const TRACKING = ['update-ref refs/remotes/origin/trunk main~1', 'update-ref refs/remotes/origin/main main'];
const DECLARED = [...TRACKING, 'symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/trunk'];

describe('the default branch is the one that git has', () => {
  test.each([
    ['in loose refs', [], 'main'],
    ['in packed refs', ['pack-refs --all'], 'main'],
    ['in a loose ref that has moved since it was packed', ['pack-refs --all', 'branch -f main main~1'], 'main'],
    ['beside packed names that end or start alike', ['branch a/refs/heads/main', 'branch main2', 'gc -q'], 'main'],
    ['beside a folder named main', ['branch -m main master', 'branch main/x'], 'master'],
    ['behind a symbolic branch', ['branch -m main x', 'symbolic-ref refs/heads/main refs/heads/x'], 'x'],
    ['as the remote declares it', DECLARED, 'origin/trunk'],
    ['as the remote declares it, in packed refs', [...DECLARED, 'pack-refs --all'], 'origin/trunk'],
    ['when the declared one is gone', [...DECLARED, 'update-ref -d refs/remotes/origin/trunk'], 'main'],
    ['from a detached HEAD', ['switch -q --detach'], 'main'],
    ['from a branch with an unusual name', ['switch -qc größe/#1'], 'main'],
  ])('%s', (_name, commands, expected) => {
    const repo = history();
    run(repo, ...commands);
    expect(baseIn(repo.path)).toBe(commitOf(repo, expected));
  });

  test('in a file that another tool wrote, with Windows line ends', () => {
    const repo = history();
    run(repo, ...DECLARED);
    repo.write({ '.git/refs/remotes/origin/HEAD': 'ref: refs/remotes/origin/trunk\r\n' });
    expect(baseIn(repo.path)).toBe(commitOf(repo, 'origin/trunk'));
  });

  test('with SHA-256 ids', () => {
    const repo = history(['--object-format=sha256']);
    run(repo, 'pack-refs --all');
    expect(baseIn(repo.path)).toBe(commitOf(repo, 'main'));
  });

  test('on a remote whose branches are all packed', () => {
    const repo = history();
    run(repo, `remote add up ${repo.url}`, 'update-ref refs/remotes/up/main main~1', 'branch -D main', 'gc -q');
    rmSync(join(repo.path, '.git/refs/remotes'), { recursive: true, force: true });
    expect(baseIn(repo.path)).toBe(commitOf(repo, 'up/main'));
  });

  test('in a linked work tree', () => {
    const [repo, folder] = [history(), scratchFolder()];
    repo.git('worktree', 'add', '--quiet', '--detach', folder, 'main~1');
    expect(baseIn(folder)).toBe(commitOf(repo, 'main~1'));
  });

  test('in the folder that GIT_DIR names', () => {
    const [repo, other] = [history(), history()];
    run(other, 'branch -f main main~2');
    expect(baseIn(repo.path, [], { GIT_DIR: join(other.path, '.git') })).toBe(commitOf(other, 'main'));
  });

  test.each([
    ['a symlink', (repo) => writeFiles(repo.path, { '.git/HEAD': linkTo('refs/heads/main') })],
    [
      'one step removed',
      (repo) => run(repo, 'symbolic-ref refs/heads/x refs/heads/main', 'symbolic-ref HEAD refs/heads/x'),
    ],
  ])('and unpushed commits on it are checked when HEAD is %s', (_name, pointHead) => {
    const repo = history();
    run(repo, 'update-ref refs/remotes/origin/main main', 'branch -M main');
    pointHead(repo);
    expect(baseIn(repo.path)).toBe(commitOf(repo, 'origin/main'));
  });
});

describe('--base means what it means to git', () => {
  test.each([
    ['a branch', 'x', ['branch x main~1']],
    ['a full name', 'refs/heads/x', ['branch x main~1', 'tag x main~2']],
    ['a name without refs/', 'heads/x', ['branch x main~1', 'tag x main~2']],
    ['a tag before a branch', 'x', ['branch x main~1', 'tag x main~2']],
    ['a packed tag before a loose branch', 'x', ['tag -am x x main~2', 'pack-refs --all', 'branch x main~1']],
    ['a branch before a remote one', 'origin/main', [...TRACKING, 'branch origin/main main~2']],
    ['a remote', 'origin', DECLARED],
    ['a branch that stands for a tag', 'x', ['tag -am v v main~1', 'symbolic-ref refs/heads/x refs/tags/v']],
    ['a branch named as a file of git', 'index', ['branch index main~1']],
    ['an ancestor', 'main~1', []],
    ['ORIG_HEAD', 'ORIG_HEAD', ['update-ref ORIG_HEAD main~1', 'branch ORIG_HEAD main~2']],
  ])('%s', (_name, name, commands) => {
    const repo = history();
    run(repo, ...commands);
    expect(baseIn(repo.path, ['--base', name])).toBe(commitOf(repo, name));
  });

  test.each([
    ['lower', (id) => id],
    ['upper', (id) => id.toUpperCase()],
  ])('a commit id in %s case before a branch of that name', (_name, spell) => {
    const repo = history();
    const id = commitOf(repo, 'main~1');
    run(repo, `update-ref refs/heads/${spell(id)} main~2`);
    expect(baseIn(repo.path, ['--base', spell(id)])).toBe(id);
  });

  test('so a branch that only the remote has is unknown, with a hint', () => {
    const clone = history().clone('--origin=upstream');
    expect(cli(clone.path, ['check', '--base', 'main'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: unknown git ref `main`.* Did you mean `upstream\/main`\?\n$/),
    });
  });

  test('and no file outside the refs', () => {
    const repo = history();
    repo.write({ elsewhere: `${commitOf(repo, 'HEAD')}\n` });
    expect(cli(repo.path, ['check', '--base', 'refs/heads/../../../elsewhere'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('unknown git ref'),
    });
  });
});

test.each([
  ['names a commit that is gone', `${'1'.repeat(40)}\n`],
  ['is empty', ''],
])('a default branch that %s is an error', (_name, text) => {
  const repo = history();
  run(repo, 'pack-refs --all');
  repo.write({ '.git/refs/heads/main': text });
  expect(cli(repo.path, ['check'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: [^\n]*\n$/) });
});

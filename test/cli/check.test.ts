import { existsSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, cliJson } from '../helpers/cli.js';
import { linkTo, Repo, scratchFolder, writeFiles } from '../helpers/repository.js';
import { brief, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const WIDE = objectOf({ n: LONG });
const NARROW = objectOf({ n: INT });
const check = (repo, ...args) => cliJson(repo.path, ['check', ...args]);

test('committed, staged, unstaged, deleted and untracked changes all count, and the index is left alone', () => {
  const repo = new Repo({
    'a.json': WIDE,
    'b.json': WIDE,
    'c ü.json': WIDE,
    'd.json': objectOf({ d: STRING }),
    'same.json': WIDE,
    '.gitignore': 'ignored.json',
  });
  repo.git('switch', '--quiet', '--create', 'feature');
  repo.commit({ 'a.json': NARROW });
  repo.write({ 'b.json': NARROW }).git('add', 'b.json');
  repo.write({ 'c ü.json': NARROW, 'd.json': null, 'e.json': WIDE, 'ignored.json': WIDE });
  utimesSync(join(repo.path, 'same.json'), 1, 1);
  const index = readFileSync(join(repo.path, '.git/index'));

  const { status, report } = check(repo);

  expect(brief(report)).toEqual([
    'a.json type-narrowed n',
    'b.json type-narrowed n',
    'c ü.json type-narrowed n',
    'd.json schema-removed',
    'e.json schema-added',
  ]);
  expect([status, report.head, report.schemas.length]).toEqual([1, 'work-tree', 5]);
  expect(readFileSync(join(repo.path, '.git/index'))).toEqual(index);
  expect(brief(check(repo, '--head', 'HEAD').report)).toEqual(['a.json type-narrowed n']);
});

describe('the base is the merge base', () => {
  function diverged() {
    const origin = new Repo({ 'a.json': WIDE, 'b.json': objectOf({ b: STRING }) });
    origin.commitOn('feature', { 'a.json': NARROW });
    origin.commit({ 'b.json': objectOf({ b: STRING, later: STRING }) });
    return origin;
  }

  test.each([
    ['a clone', ['--branch=feature'], []],
    ['a clone, with --base', ['--branch=feature'], ['--base', 'origin/main']],
    ['a shallow clone of one branch', ['--branch=feature', '--depth=1'], []],
    ['a full clone of one branch', ['--branch=feature', '--single-branch'], []],
    ['a clone whose remote has another name', ['--branch=feature', '--origin=upstream'], []],
    ['a shallow clone, with --base', ['--branch=feature', '--depth=1'], ['--base', 'origin/main']],
    ['a sparse, partial clone', ['--branch=feature', '--filter=blob:none', '--sparse'], []],
  ])('in %s', (_name, options, args) => {
    expect(brief(check(diverged().clone(...options), ...args).report)).toEqual(['a.json type-narrowed n']);
  });

  test('with commits that the remote of a shallow clone does not know', () => {
    const clone = diverged().clone('--branch=feature', '--depth=1');
    clone.commit({ 'README.md': 'Hello' });
    expect(brief(check(clone).report)).toEqual(['a.json type-narrowed n']);
  });

  test('with the remote default branch, in a clone of develop alone', () => {
    const origin = diverged();
    origin.git('branch', 'develop', 'feature');
    expect(brief(check(origin.clone('--branch=develop', '--depth=1')).report)).toEqual(['a.json type-narrowed n']);
  });

  test('of both parents, while main is being merged in', () => {
    const repo = diverged();
    repo.git('switch', '--quiet', 'feature');
    repo.git('merge', '--no-commit', 'main');
    expect(brief(check(repo).report)).toEqual(['a.json type-narrowed n']);
  });

  test("but with --policy-from base, the policy is that of the base's tip", () => {
    const repo = diverged();
    repo.commit({ '.spark-schema-drift.yml': 'accept: [{file: a.json, reason: merged first}]' });
    expect(check(repo, '--head', 'feature', '--policy-from', 'base').report).toMatchObject({
      passed: true,
      notices: [],
    });
  });

  test('and before the first commit there is none', () => {
    expect(brief(check(new Repo().write({ 'a.json': WIDE })).report)).toEqual(['a.json schema-added']);
  });

  test('or the default branch, for an orphan branch with or without a commit', () => {
    const repo = new Repo({ 'a.json': WIDE });
    repo.git('checkout', '--quiet', '--orphan', 'anew');
    expect(brief(check(repo.write({ 'a.json': NARROW })).report)).toEqual(['a.json type-narrowed n']);
    repo.commit({});
    expect(brief(check(repo).report)).toEqual(['a.json type-narrowed n']);
  });

  test('on main itself, so that unpushed commits are checked', () => {
    const clone = new Repo({ 'a.json': WIDE }).clone();
    clone.commit({ 'a.json': NARROW });
    expect(check(clone).status).toBe(1);
  });
});

test('from a subfolder, globs are relative to it and reports to the root', () => {
  const repo = new Repo({ 'a/x.json': WIDE, 'b/y.json': objectOf({ m: LONG }) }).write({
    'a/x.json': NARROW,
    'b/y.json': objectOf({ m: INT }),
  });
  const from = (...args) => brief(cliJson(join(repo.path, 'a'), ['check', ...args]).report);
  expect(from()).toHaveLength(2);
  expect(from('.')).toEqual(['a/x.json type-narrowed n']);
  expect(from('--exclude', '*.json')).toEqual(['b/y.json type-narrowed m']);
});

test('a repository of another owner is read when it is named by being in it', () => {
  const repo = new Repo({ 'a.json': WIDE }).write({ 'a.json': NARROW });
  expect(cli(repo.path, ['check'], { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }).status).toBe(1);
});

describe('symlinks', () => {
  const order = objectOf({ item: { $ref: '/item/latest#' } });
  const versions = {
    'root/item/1.0.0.yaml': WIDE,
    'root/item/latest': linkTo('1.0.0.yaml'),
    'root/item/latest.yaml': linkTo('1.0.0.yaml'),
  };

  test('carry a change to the schemas that refer through them, and are not reported twice', () => {
    const repo = new Repo({ 'root/order.json': order, ...versions }).write({ 'root/item/1.0.0.yaml': NARROW });
    expect(brief(check(repo).report)).toEqual([
      'root/item/1.0.0.yaml type-narrowed n',
      'root/order.json type-narrowed item.n',
    ]);
  });

  test('that move to a new version change those schemas too', () => {
    const next = {
      'root/item/1.1.0.yaml': NARROW,
      'root/item/latest': linkTo('1.1.0.yaml'),
      'root/item/latest.yaml': linkTo('1.1.0.yaml'),
    };
    const repo = new Repo({ 'root/order.json': order, ...versions }).write(next);
    expect(brief(check(repo).report)).toEqual([
      'root/item/1.1.0.yaml type-narrowed n',
      'root/order.json type-narrowed item.n',
    ]);
  });

  test('are compared themselves when they turn to another file, or a folder does', () => {
    const files = { 'one/x.json': WIDE, 'two/x.json': NARROW, 'order.json': objectOf({ x: { $ref: 'lib/x.json' } }) };
    const repo = new Repo({ ...files, lib: linkTo('one'), 'live.json': linkTo('one/x.json') });
    repo.commitOn('feature', { lib: linkTo('two'), 'live.json': linkTo('two/x.json') });
    expect(brief(check(repo, '--head', 'feature').report)).toEqual([
      'live.json type-narrowed n',
      'order.json type-narrowed x.n',
    ]);
  });

  test('and refs never lead out of the repository', () => {
    const outside = writeFiles(scratchFolder(), { 'secret.json': objectOf({ secret: STRING }) });
    const up = `../${outside.split('/').at(-1)}`;
    const refs = [
      `${up}/secret.json`,
      `${outside}/secret.json`,
      `file://${outside}/secret.json`,
      'absolute.json',
      'relative.json',
      'folder/secret.json',
    ];
    const repo = new Repo({ 'README.md': 'Hello' }).write({
      'order.json': objectOf(Object.fromEntries(refs.map(($ref, index) => [`c${index}`, { $ref }]))),
      'absolute.json': linkTo(`${outside}/secret.json`),
      'relative.json': linkTo(`${up}/secret.json`),
      folder: linkTo(up),
    });
    expect(brief(check(repo).report).filter((line) => line.includes('ref-unresolved'))).toHaveLength(refs.length);
    expect(cli(repo.path, ['map', 'order.json', '--format', 'ddl']).stdout).toBe(
      `${refs.map((_ref, index) => `c${index} STRING`)}\n`,
    );
  });
});

describe('what cannot be checked exits 2, also with --fail-on never', () => {
  test.each([
    [{ 'a.json': '{\n  "type": "object",,\n}' }, [], /^error: a\.json:2: invalid JSON/],
    [{ 'a.json': objectOf({ n: { type: 'int' } }) }, [], /^error: a\.json:5: unknown type `"int"`/],
    [{}, ['--base', 'nowhere'], /^error: unknown git ref `nowhere`/],
    [{}, ['--head=--output=written'], /^error: unknown git ref `--output=written`/],
    [{}, ['--base', '--help'], /^error: unknown git ref `--help`/],
    [{}, ['nowhere/**'], /^error: `schemas` matches no schema file/],
    [{}, ['--config', 'missing.yml'], /^error: missing\.yml: cannot be read/],
    [{}, ['--taget', 'delta'], /Did you mean `--target`/],
    [{}, ['--target', 'deltas'], /Did you mean `delta`/],
  ])('%j %j', (edits, args, message) => {
    const repo = new Repo({ 'a.json': WIDE }).write(edits);
    const { status, stderr } = cli(repo.path, ['check', '--fail-on', 'never', ...args]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr.trim().split('\n')).toHaveLength(1);
    expect(existsSync(join(repo.path, 'written'))).toBe(false);
  });

  test('a merge in conflict', () => {
    const repo = new Repo({ 'a.json': WIDE });
    repo.commitOn('feature', { 'a.json': NARROW });
    repo.commit({ 'a.json': objectOf({ n: STRING }) });
    expect(() => repo.git('merge', 'feature')).toThrow();
    expect(cli(repo.path, ['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.json:5: merge conflict marker'),
    });
  });

  test('no repository', () => {
    expect(cli(scratchFolder(), ['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not in a git repository'),
    });
  });
});

test('a path that starts with a dash is a path', () => {
  const repo = new Repo({ '--all.json': WIDE }).write({ '--all.json': NARROW });
  expect(cli(repo.path, ['check', '--', '--all.json']).status).toBe(1);
});

test('the number of git processes does not grow with the number of files', () => {
  const processesFor = (count) => {
    const files = (schema) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, index) => [`deep/s${index}.json`, { title: String(index), ...schema }]),
      );
    const origin = new Repo(files(WIDE));
    origin.commitOn('feature', files(NARROW));
    const clone = origin.clone('--branch=feature', '--filter=blob:none', '--sparse');
    const trace = join(scratchFolder(), 'trace');
    expect(cliJson(clone.path, ['check'], { GIT_TRACE: trace }).report.summary.breaking).toBe(count);
    return readFileSync(trace, 'utf8').match(/trace: built-in/g).length;
  };
  expect(processesFor(60)).toBe(processesFor(2));
});

test('a branch left over from a remote that is gone is not the base', () => {
  const origin = new Repo({ 'a.json': WIDE });
  origin.commitOn('feature', { 'a.json': NARROW });
  const clone = origin.clone('--origin=up', '--branch=feature');
  clone.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  expect(cli(clone.path, ['check']).status).toBe(1);
});

test('the base is exact whatever the index holds: an intent to add, a conflict, a submodule in place of a file', () => {
  const repo = new Repo({ 'conflict.json': WIDE, 'module.json': objectOf({ m: STRING }), 'unstaged.json': WIDE });
  repo.commitOn('other', { 'conflict.json': objectOf({ n: STRING }) });
  repo.git('switch', '--quiet', '--create', 'feature');
  repo.commit({ 'conflict.json': objectOf({ n: { type: 'boolean' } }) });
  expect(() => repo.git('cherry-pick', 'other')).toThrow();
  repo.write({ 'conflict.json': NARROW, 'new.json': objectOf({ z: LONG }), 'module.json': null });
  repo.git('add', '--intent-to-add', 'new.json');
  repo.git('rm', '--cached', 'unstaged.json');
  repo.git('update-index', '--cacheinfo', `160000,${repo.git('rev-parse', 'main')},module.json`);
  repo.git('config', 'diff.ignoreSubmodules', 'all');
  expect(brief(check(repo).report)).toEqual([
    'conflict.json type-narrowed n',
    'module.json schema-removed',
    'new.json schema-added',
  ]);
});

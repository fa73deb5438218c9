import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PullRequest, runAction, TOKEN } from '../helpers/action.js';
import { servePrivately } from '../helpers/git-server.js';
import { FakeGitHub } from '../helpers/github.js';
import { Repo } from '../helpers/repository.js';
import { brief, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const WIDE = objectOf({ n: LONG });
const NARROW = objectOf({ n: INT });
const FILE = 'schemas/größe.json';
const ONLY_OURS = [`${FILE} type-narrowed n`];

/** A pull request with one break, several commits behind a main that gained a break and a field meanwhile. */
async function behindMain(initOptions = []) {
  const files = { [FILE]: WIDE, 'schemas/user.json': objectOf({ age: LONG }), 'app/main.js': '' };
  const pull = await PullRequest.open(files, { [FILE]: NARROW }, initOptions);
  pull.origin.commit({ 'schemas/user.json': objectOf({ age: INT, name: STRING }) });
  pull.origin.commit({ 'app/main.js': '// later' });
  return pull.push({ 'README.md': 'Hello' });
}

describe('a pull request is compared with its true base', () => {
  test.each([
    [
      'a sparse, partial clone',
      (pull) => pull.origin.checkout(pull.merge, { fetchOptions: ['--depth=1', '--filter=blob:none'], sparse: 'app' }),
    ],
    ['a checkout of the head commit', (pull) => pull.origin.checkout(pull.head)],
    ['a full clone', (pull) => pull.origin.clone()],
  ])('from %s, which stays as it was', async (_name, checkOut) => {
    const pull = await behindMain();
    const checkout = checkOut(pull);
    const stateOf = () => [
      readFileSync(join(checkout.path, '.git/index')),
      checkout.git('for-each-ref'),
      checkout.git('rev-parse', 'HEAD', '--is-shallow-repository'),
    ];
    const before = stateOf();
    expect(brief((await pull.run({ checkout })).report)).toEqual(ONLY_OURS);
    expect(stateOf()).toEqual(before);
    expect(checkout.git('status', '--porcelain')).toBe('');
  });

  test('in a SHA-256 repository', async () => {
    expect(brief((await (await behindMain(['--object-format=sha256'])).run()).report)).toEqual(ONLY_OURS);
  });

  test('when the run has no test merge, against the tip of the base branch', async () => {
    const pull = await behindMain();
    const { report } = await pull.run({ checkout: pull.origin.checkout(pull.head), sha: pull.head });
    expect([report.base, brief(report)]).toEqual([pull.origin.git('rev-parse', 'main'), ONLY_OURS]);
  });

  test('when its head merged main, and the payload still has the old base', async () => {
    const pull = await behindMain();
    pull.origin.git('switch', '--quiet', 'feature');
    pull.origin.git('merge', '--quiet', '--no-edit', 'main');
    pull.head = pull.origin.git('rev-parse', 'HEAD');
    expect(brief((await pull.run({ checkout: pull.origin.checkout(pull.head), sha: pull.head })).report)).toEqual(
      ONLY_OURS,
    );
  });

  test('when the test merge lags behind the last push', async () => {
    const pull = await PullRequest.open({ [FILE]: WIDE }, { 'README.md': 'Hello' });
    pull.head = pull.origin.commitOn('feature', { [FILE]: NARROW });
    expect(brief((await pull.run()).report)).toEqual(ONLY_OURS);
  });

  test('on pull_request_target, where the checkout holds none of it', async () => {
    const pull = await behindMain();
    const main = pull.origin.git('rev-parse', 'main');
    const checkout = pull.origin.checkout(main);
    const { report } = await pull.run({ event: 'pull_request_target', checkout, sha: main });
    // The merged result is what is checked.
    const commit = checkout.git('cat-file', 'commit', report.head);
    expect([commit, brief(report)]).toEqual([
      expect.stringContaining(`parent ${main}\nparent ${pull.head}`),
      ONLY_OURS,
    ]);
    expect(JSON.parse(readFileSync(join(checkout.path, FILE), 'utf8'))).toEqual(WIDE);
  });

  test('in a container, where another user owns the checkout', async () => {
    const { report } = await (await behindMain()).run({
      env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' },
      inputs: { base: 'HEAD' },
    });
    expect(report).toMatchObject({ errors: [], passed: true });
  });
});

test('only the missing commit is fetched', async () => {
  const pull = await behindMain();
  const checkout = pull.origin.checkout(pull.merge);
  await pull.run({ checkout });
  expect(checkout.git('cat-file', '--batch-all-objects', '--batch-check').match(/ commit /g)).toHaveLength(2);
});

test('working-directory is the scope, and holds the config', async () => {
  const pull = await PullRequest.open(
    {
      'a/x.json': WIDE,
      'b/y.json': objectOf({ m: LONG }),
      'a/.spark-schema-drift.yml': 'accept: [{file: x.json, reason: meant}]',
    },
    { 'a/x.json': NARROW, 'b/y.json': objectOf({ m: INT }) },
  );
  const { status, report } = await pull.run({ inputs: { 'working-directory': 'a' } });
  expect([status, brief(report)]).toEqual([0, ['a/x.json type-narrowed n']]);
});

test('working-directory also narrows the `schemas` of a config above it', async () => {
  const pull = await PullRequest.open(
    { 'a/x.json': WIDE, 'b/y.json': WIDE, '.spark-schema-drift.yml': 'schemas: ["*/*.json"]' },
    { 'b/y.json': NARROW },
  );
  expect((await pull.run({ inputs: { 'working-directory': 'a' } })).status).toBe(0);
  expect((await pull.run({ inputs: { 'working-directory': 'b' } })).status).toBe(1);
});

describe('a private repository', () => {
  const header = (token) => `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;

  async function runPrivately({ serverToken = TOKEN, persisted = undefined }) {
    const pull = await behindMain();
    const checkout = pull.origin.checkout(pull.merge, {
      fetchOptions: ['--depth=1', '--filter=blob:none'],
      sparse: 'app',
    });
    const url = await servePrivately(pull.origin, serverToken);
    checkout.git('remote', 'set-url', 'origin', `${url}/.git`);
    if (persisted) checkout.git('config', `http.${url}/.extraheader`, header(persisted));
    return { checkout, ...(await pull.run({ checkout, env: { GITHUB_SERVER_URL: url } })) };
  }

  test('is fetched with the token, which is neither printed nor stored', async () => {
    const { report, log, checkout } = await runPrivately({});
    expect(brief(report)).toEqual(ONLY_OURS);
    const traces = log + readFileSync(join(checkout.path, '.git/config'), 'utf8');
    for (const secret of [TOKEN, header(TOKEN).split(' ').at(-1)]) expect(traces).not.toContain(secret);
  });

  test("is fetched with the checkout's own credentials where it kept them", async () => {
    expect(brief((await runPrivately({ serverToken: 'theirs', persisted: 'theirs' })).report)).toEqual(ONLY_OURS);
  });

  test('that cannot be fetched fails the step', async () => {
    const { status, report, log } = await runPrivately({ serverToken: 'another' });
    expect([status, report.errors[0].message]).toEqual([1, expect.stringContaining('git fetch failed')]);
    expect(log).not.toContain(TOKEN);
  });
});

test('a blob that cannot be read is an error, not a deletion', async () => {
  const pull = await behindMain();
  const checkout = pull.origin;
  const id = checkout.git('rev-parse', `feature:${FILE}`);
  rmSync(join(checkout.path, '.git/objects', id.slice(0, 2), id.slice(2)));
  const { status, report } = await pull.run({ checkout, inputs: { 'fail-on': 'never' } });
  expect([status, brief(report), report.errors]).toMatchObject([1, [], [{ file: FILE }]]);
});

describe('other events', () => {
  async function run(origin, sha, event, payload, inputs = {}) {
    const withDefault = { repository: { default_branch: 'main' }, ...payload };
    return runAction(await FakeGitHub.start(), origin.checkout(sha).path, { event, payload: withDefault, sha, inputs });
  }
  const push = (origin, branch, before, after, extra = {}) =>
    run(origin, after, 'push', { ref: `refs/heads/${branch}`, before, after, ...extra });
  const ZEROS = '0'.repeat(40);
  const GONE = '1'.repeat(40);

  test('a push is compared with what was there before', async () => {
    const origin = new Repo({ [FILE]: WIDE });
    const before = origin.git('rev-parse', 'HEAD');
    origin.commit({ [FILE]: NARROW });
    const { status, report } = await push(origin, 'main', before, origin.commit({ 'README.md': 'Hello' }));
    expect([status, brief(report)]).toEqual([1, ONLY_OURS]);
  });

  test.each([
    ['a new branch', ZEROS, { created: true }],
    ['a force push to a branch', GONE, { forced: true }],
  ])('%s is compared with where it left the default branch', async (_name, before, extra) => {
    const { origin, head } = await behindMain();
    expect(brief((await push(origin, 'feature', before, head, extra)).report)).toEqual(ONLY_OURS);
  });

  test('a force push to the default branch is compared with what it replaced, and fails when that is gone', async () => {
    const origin = new Repo({ [FILE]: NARROW });
    const [after, before] = [origin.git('rev-parse', 'HEAD'), origin.commit({ [FILE]: WIDE })];
    expect(brief((await push(origin, 'main', before, after, { forced: true })).report)).toEqual(ONLY_OURS);
    expect(await push(origin, 'main', GONE, after, { forced: true })).toMatchObject({
      status: 1,
      log: expect.stringContaining('Set the input `base`'),
    });
  });

  test("a repository's first push adds every schema, and a deleted branch changes none", async () => {
    const origin = new Repo({ [FILE]: WIDE });
    const sha = origin.git('rev-parse', 'HEAD');
    expect(brief((await push(origin, 'main', ZEROS, sha)).report)).toEqual([`${FILE} schema-added`]);
    expect(
      (await run(origin, sha, 'push', { ref: 'refs/heads/old', before: GONE, after: ZEROS, deleted: true })).status,
    ).toBe(0);
  });

  test.each(['main', 'origin/main', 'v1.0.0', 'HEAD~2'])('a manual run takes the base %s', async (base) => {
    const { origin, head, openedOn } = await behindMain();
    origin.git('tag', '--annotate', '--message', 'One', 'v1.0.0', openedOn);
    expect(brief((await run(origin, head, 'workflow_dispatch', {}, { base })).report)).toEqual(ONLY_OURS);
  });

  test.each([
    [{}, 'Set the input `base`'],
    [{ base: 'nowhere' }, 'unknown git ref `nowhere`'],
    [{ base: '--upload-pack=false' }, 'unknown git ref `--upload-pack=false`'],
  ])('a manual run with %j fails', async (inputs, message) => {
    const { origin, head } = await behindMain();
    expect(await run(origin, head, 'workflow_dispatch', {}, inputs)).toMatchObject({
      status: 1,
      log: expect.stringContaining(message),
    });
  });
});

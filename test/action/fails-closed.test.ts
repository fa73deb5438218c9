import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LABEL, PullRequest, runAction, TOKEN } from '../helpers/action.js';
import { cliJson } from '../helpers/cli.js';
import { servePrivately } from '../helpers/git-server.js';
import { CLEAN_ENV, scratchFolder, writeFiles } from '../helpers/repository.js';
import { brief, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const WIDE = { 'order.json': objectOf({ a: LONG, b: LONG }) };
const ONE_BREAK = { 'order.json': objectOf({ a: INT, b: LONG }) };
const TWO_BREAKS = { 'order.json': objectOf({ a: INT, b: INT }) };
const HARMLESS = { 'README.md': 'Hello' };
const BREAK = ['order.json type-narrowed a'];

// What the dist/ of release 0.1 wrote when the label was set on ONE_BREAK, in a job with `exclude: x`.
const RELEASED_HEADER = `<!-- spark-schema-drift:comment 48b6688a9170fa86 -->
<!-- spark-schema-drift:state {"version":1,"run":99,"head":"b81bcc26e4e61f75291590b7614a4aa1143fd525","reported":["a40af7823fb3"],"approved":{"findings":["a40af7823fb3"],"labelEvent":1}} -->`;

const REAL_GIT = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();

/** An environment whose git is as old as that of Ubuntu 22.04, in what matters here. */
function withOldGit() {
  const script = `#!/bin/sh\ncase "$*" in *safe.directory*|*--write-tree*) echo 'fatal: too old' >&2; exit 128;; esac\nexec ${REAL_GIT} "$@"\n`;
  const folder = writeFiles(scratchFolder(), { git: script });
  chmodSync(join(folder, 'git'), 0o755);
  return { PATH: `${folder}:${CLEAN_ENV.PATH}` };
}

function inQueue(pull, base = pull.origin.git('rev-parse', 'main')) {
  const merge = pull.origin.testMerge('feature');
  const merge_group = { base_sha: base, head_sha: merge, head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${base}` };
  return runAction(pull.github, pull.origin.checkout(merge).path, {
    event: 'merge_group',
    payload: { merge_group },
    sha: merge,
  });
}

describe('a stacked pull request that is retargeted', () => {
  /** Its lower branch has the break, so against that it is harmless. */
  async function stacked() {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    pull.origin.git('branch', 'lower', 'feature');
    Object.assign(pull, { base: 'lower', openedOn: pull.head }).push(HARMLESS);
    const payload = pull.payload('opened');
    expect((await pull.run({ payload, inputs: { comment: 'always' } })).status).toBe(0);
    pull.base = 'main';
    return { pull, payload };
  }

  test.each(['edited', 'labeled'])(
    'is compared with its new base on %s, though the test merge is the old one',
    async (action) => {
      const { pull } = await stacked();
      expect(brief((await pull.run({ action })).report)).toEqual(BREAK);
    },
  );

  test.each([
    ['asks GitHub for the base', undefined, '2'],
    ['cannot ask GitHub', [403, { message: 'No' }], '2'],
    ['is only late, and cannot ask GitHub', [403, { message: 'No' }], '1'],
  ])('stays red when a run from before %s', async (_name, answer, attempt) => {
    const { pull, payload } = await stacked();
    await pull.run({ action: 'edited', env: { GITHUB_RUN_ID: '100' } });
    pull.github.intercept = ({ path }) => (path.endsWith('/pulls/7') ? answer : undefined);
    expect((await pull.run({ payload, env: { GITHUB_RUN_ATTEMPT: attempt } })).status).toBe(1);
    expect(pull.comment).toContain('1 breaking');
  });

  test('is not blamed for the breaks of a new base that is ahead of the old', async () => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    pull.origin.git('branch', 'lower', 'feature');
    Object.assign(pull, { openedOn: pull.head }).push(HARMLESS).base = 'lower';
    expect((await pull.run({ action: 'edited' })).status).toBe(0);
  });
});

test("a run keeps GitHub's test merge when the base branch has moved on since", async () => {
  const pull = await PullRequest.open(WIDE, ONE_BREAK);
  pull.origin.commit(HARMLESS);
  expect((await pull.run()).report).toMatchObject({ base: pull.openedOn, head: pull.merge });
});

describe('the label approves no later break', () => {
  test.each([401, 403, 404])('when listing the comments answers %i', async (status) => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    await pull.addLabel();
    pull.github.intercept = ({ method, path }) =>
      method === 'GET' && path.endsWith('/comments') ? [status, { message: 'No' }] : undefined;
    expect(await pull.push(TWO_BREAKS).run()).toMatchObject({
      status: 1,
      summary: expect.stringContaining('could not be looked up'),
    });
  });

  test.each([401, 404])('when writing the comment answers %i', async (status) => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    pull.github.addLabel(LABEL, '2028-01-01T00:00:00Z');
    pull.github.intercept = ({ method }) => (method === 'POST' ? [status, { message: 'No' }] : undefined);
    expect((await pull.run()).status).toBe(1);
  });

  test('when there is no comment and the events lack the label', async () => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    pull.github.labels.push({ name: LABEL });
    expect([(await pull.run()).status, (await pull.run()).status]).toEqual([1, 1]);
  });

  test.each([false, true])('that only the merge queue has; read-only token: %s', async (isReadOnly) => {
    const pull = await PullRequest.open(
      { 'item.json': objectOf({ n: LONG }) },
      { 'order.json': objectOf({ z: { $ref: 'item.json' }, id: STRING }) },
    );
    pull.origin.commit({ 'item.json': objectOf({ n: LONG, N: LONG }) });
    pull.github.isReadOnly = isReadOnly;
    pull.github.addLabel(LABEL);
    expect([(await inQueue(pull)).status, (await inQueue(pull)).status]).toEqual([1, 1]);
  });
});

test.each([
  ['a read-only token', (pull) => Object.assign(pull.github, { isReadOnly: true })],
  [
    'a fork',
    (pull) =>
      Object.assign(pull.github, {
        pull: () => ({
          head: { sha: pull.head, repo: { full_name: 'fork/events' } },
          base: { ref: 'main', repo: { full_name: 'acme/events' } },
        }),
      }),
  ],
])("with %s, the label covers the pull request's own breaks in the queue too", async (_name, prepare) => {
  const pull = await PullRequest.open(WIDE, ONE_BREAK);
  prepare(pull);
  pull.github.addLabel(LABEL);
  expect(await inQueue(pull)).toMatchObject({
    status: 0,
    summary: expect.stringContaining('covers the whole pull request'),
  });
});

describe('a stale ref in a reused workspace', () => {
  /** Main widened a column, and the pull request takes that back. Against the old main, nothing has changed. */
  async function reused() {
    const pull = await PullRequest.open(ONE_BREAK, HARMLESS);
    const checkout = pull.origin.clone();
    pull.origin.commit(WIDE);
    pull.origin.git('branch', '--force', 'feature', 'main');
    pull.push(ONE_BREAK);
    checkout.git('fetch', '--quiet', 'origin', 'feature');
    checkout.git('checkout', '--quiet', '--detach', pull.head);
    return { pull, checkout };
  }

  test.each(['origin/main', 'main'])('is not taken for the base %s', async (base) => {
    const { pull, checkout } = await reused();
    expect(brief((await pull.run({ checkout, inputs: { base } })).report)).toEqual(BREAK);
    for (const args of [['--base', base], []])
      expect(brief(cliJson(checkout.path, ['check', ...args], { CI: 'true' }).report)).toEqual(BREAK);
  });

  test('that cannot be refreshed fails the Action, and is named by the CLI', async () => {
    const { pull, checkout } = await reused();
    checkout.git('remote', 'set-url', 'origin', join(scratchFolder(), 'gone'));
    expect((await pull.run({ checkout, inputs: { base: 'origin/main' } })).status).toBe(1);
    expect(cliJson(checkout.path, ['check', '--base', 'origin/main'], { CI: 'true' }).report.notices).toEqual([
      expect.stringContaining('out of date'),
    ]);
  });
});

describe('on pull_request_target, a break that only the merged result has', () => {
  async function run(prepare, env = {}) {
    const text = (first, last) =>
      `type: object\nproperties:\n${first}  a: {type: string}\n  b: {type: string}\n  c: {type: string}\n${last}`;
    const pull = await PullRequest.open(
      { 'order.yaml': text('', '') },
      { 'order.yaml': text('', '  ID: {type: string}\n') },
    );
    const main = pull.origin.commit({ 'order.yaml': text('  id: {type: string}\n', '') });
    prepare(pull);
    return (await pull.run({ event: 'pull_request_target', checkout: pull.origin.checkout(main), sha: main, env }))
      .report;
  }

  test("is found in GitHub's test merge, and without a current one in git's own", async () => {
    expect(brief(await run((pull) => pull.origin.testMerge('feature'), withOldGit()))).toContain(
      'order.yaml duplicate-column ID',
    );
    expect(brief(await run(() => undefined))).toContain('order.yaml duplicate-column ID');
  });

  test('is owned up to where neither can be had', async () => {
    expect((await run(() => undefined, withOldGit())).notices).toEqual([
      expect.stringContaining('no current test merge'),
    ]);
  });
});

test.each([
  ['workflow_run', (pull) => ({ workflow_run: { head_sha: pull.head } })],
  ['issue_comment', () => ({ issue: { number: 7, pull_request: {} } })],
])('%s checks the commit that it is about, not the default branch', async (event, payloadOf) => {
  const pull = await PullRequest.open(WIDE, ONE_BREAK);
  const { report } = await pull.run({
    event,
    payload: payloadOf(pull),
    sha: pull.openedOn,
    checkout: pull.origin.checkout(pull.openedOn),
    inputs: { base: 'main' },
  });
  expect(brief(report)).toEqual(BREAK);
});

describe('the verdict is given', () => {
  const json = { 'content-type': 'application/json', 'content-length': '100' };
  async function silentProxy() {
    const server = createServer((socket) => socket.on('error', () => undefined).unref()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    return `http://127.0.0.1:${server.address().port}`;
  }

  test.each([
    [
      'after a redirect that is cut off',
      (response) => response.writeHead(307, { ...json, location: '/next' }).write('[', () => response.destroy()),
    ],
    ['after a body that is cut off', (response) => response.writeHead(200, json).write('[', () => response.destroy())],
    ['after a body that stalls', (response) => response.writeHead(200, json).write('[')],
  ])('%s', async (_name, misbehave) => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    pull.github.addLabel(LABEL);
    pull.github.intercept = ({ path }, _proceed, response) => {
      if (!/comments$|next$/.test(path)) return undefined;
      misbehave(response);
      return 'answered';
    };
    expect(await pull.run()).toMatchObject({ status: 1, outputs: { breaking: '1' } });
    expect(pull.github.writes).toEqual([]);
  });

  test('behind a proxy that never answers', async () => {
    const pull = await PullRequest.open(WIDE, HARMLESS);
    // The toolkit sends nothing for 127.x.x.x through a proxy, so our server goes by another name of loopback.
    const env = {
      http_proxy: await silentProxy(),
      GITHUB_API_URL: pull.github.url.replace('127.0.0.1', 'api.localhost'),
    };
    expect(await pull.run({ env })).toMatchObject({ status: 0, log: expect.stringContaining('no answer within') });
  });
});

test('a run whose promises never settle fails', async () => {
  const pull = await PullRequest.open(WIDE, HARMLESS);
  // Git neither answers nor ends, and no timer keeps Node waiting for it.
  const mute = `
    const { PassThrough } = require('node:stream');
    const streams = () => ({ stdout: new PassThrough(), stderr: new PassThrough() });
    require('node:child_process').spawn = () => Object.assign(new PassThrough(), streams());
    const wait = setTimeout;
    globalThis.setTimeout = (...all) => wait(...all).unref();`;
  const folder = writeFiles(scratchFolder(), { 'mute.cjs': mute });
  expect(await pull.run({ env: { NODE_OPTIONS: `--require ${join(folder, 'mute.cjs')}` } })).toMatchObject({
    status: 1,
    outputs: { passed: 'false' },
    log: expect.stringContaining('without a verdict'),
  });
});

describe('comments', () => {
  test('that two first runs posted become one, with the approval of either', async () => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    await pull.run({ action: 'opened' });
    const first = pull.github.comments.splice(0);
    await pull.addLabel({ env: { GITHUB_RUN_ID: '98' } });
    pull.github.comments.unshift(...first);
    const { report } = await pull.push(TWO_BREAKS).run({ env: { GITHUB_RUN_ID: '100' } });
    expect(report.summary).toMatchObject({ breaking: 1, accepted: 1 });
    expect(pull.github.comments).toMatchObject([{ body: expect.stringContaining('1 breaking') }]);
  });

  test('are one for each job that differs in exclude, base or head, also across pushes', async () => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    for (const edits of [HARMLESS, TWO_BREAKS]) {
      pull.push(edits);
      for (const inputs of [{}, { exclude: 'x' }, { base: 'main' }, { head: pull.head }]) await pull.run({ inputs });
    }
    expect(pull.github.comments).toHaveLength(4);
  });

  test('that release 0.1 wrote for a job with `exclude` are found, with their approvals', async () => {
    const pull = await PullRequest.open(WIDE, TWO_BREAKS);
    pull.github.addLabel(LABEL);
    pull.github.addComment(pull.github.login, RELEASED_HEADER);
    for (const _again of [1, 2])
      expect((await pull.run({ inputs: { exclude: 'x' } })).report.summary).toMatchObject({ breaking: 1, accepted: 1 });
    expect(pull.github.comments).toHaveLength(1);
  });

  test('are left alone by an old re-run that cannot fetch', async () => {
    const pull = await PullRequest.open(WIDE, ONE_BREAK);
    const checkout = pull.origin.checkout(pull.merge);
    await pull.run({ env: { GITHUB_RUN_ID: '100' } });
    const { comment } = pull;
    checkout.git('remote', 'set-url', 'origin', join(scratchFolder(), 'gone'));
    expect([(await pull.run({ checkout })).status, pull.comment]).toEqual([1, comment]);
  });
});

describe('without persisted credentials', () => {
  test.each([
    ['a checkout without trees', '--filter=tree:0', []],
    [
      'a header for another host',
      '--filter=blob:none',
      ['http.https://example.com/.extraheader', 'AUTHORIZATION: basic other'],
    ],
  ])('%s is fetched with the token', async (_name, filter, setting) => {
    const pull = await PullRequest.open({ ...WIDE, 'app/main.js': '' }, ONE_BREAK);
    const checkout = pull.origin.checkout(pull.merge, { fetchOptions: ['--depth=1', filter] });
    const url = await servePrivately(pull.origin, TOKEN);
    checkout.git('remote', 'set-url', 'origin', `${url}/.git`);
    if (setting.length > 0) checkout.git('config', ...setting);
    expect(brief((await pull.run({ checkout, env: { GITHUB_SERVER_URL: url } })).report)).toEqual(BREAK);
  });
});

test("an old git reads another user's checkout", async () => {
  const pull = await PullRequest.open(WIDE, ONE_BREAK);
  const env = { ...withOldGit(), GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  expect(brief((await pull.run({ checkout: pull.origin, env })).report)).toEqual(BREAK);
});

import { describe, expect, test } from 'vitest';
import { LABEL, PullRequest, runAction } from '../helpers/action.js';
import { findingsOf, INT, LONG, objectOf } from '../helpers/schemas.js';

const ONE_BREAK = { 'order.json': objectOf({ a: INT, b: LONG }) };
const TWO_BREAKS = { 'order.json': objectOf({ a: INT, b: INT }) };
const open = (edits = ONE_BREAK) => PullRequest.open({ 'order.json': objectOf({ a: LONG, b: LONG }) }, edits);
const acceptedIn = ({ report }) =>
  findingsOf(report).flatMap(({ column, accepted }) => (accepted?.by === 'label' ? column : []));

test('the label approves the breaks that are there, and a later one fails until it is set again', async () => {
  const pull = await open();
  expect((await pull.run()).log).toContain(`add the label \`${LABEL}\``);

  expect(await pull.addLabel()).toMatchObject({ status: 0, outputs: { breaking: '0' } });
  expect(pull.comment).toContain('☑️ **`a`** `LongType` → `IntegerType`');
  expect((await pull.push({ 'README.md': 'Hello' }).run()).status).toBe(0);

  pull.push(TWO_BREAKS);
  for (const rerun of [await pull.run(), await pull.run({ action: 'labeled', extra: { label: { name: 'other' } } })]) {
    expect([rerun.status, acceptedIn(rerun)]).toEqual([1, ['a']]);
  }
  expect(pull.comment).toContain('remove the label and add it back');

  pull.github.labels = [];
  expect(acceptedIn(await pull.run({ action: 'unlabeled' }))).toEqual([]);
  expect(acceptedIn(await pull.addLabel())).toEqual(['a', 'b']);
  expect(pull.github.comments).toHaveLength(1);
});

describe('in a workflow that does not listen for labels', () => {
  test('a re-run sees the label, and sees it being set again', async () => {
    const pull = await open();
    await pull.run();
    pull.github.addLabel(LABEL);
    expect((await pull.run()).status).toBe(0);
    expect((await pull.push(TWO_BREAKS).run()).status).toBe(1);
    pull.github.addLabel(LABEL);
    expect((await pull.run()).status).toBe(0);
  });

  test('a push right after the label gets no more than was reported', async () => {
    const pull = await open();
    await pull.run();
    pull.github.addLabel(LABEL);
    expect(acceptedIn(await pull.push(TWO_BREAKS).run())).toEqual(['a']);
  });
});

test.each(['synchronize', 'edited'])(
  'a label that was set before there was any break approves none on %s',
  async (action) => {
    const pull = await open();
    pull.github.addLabel(LABEL, '2028-01-01T00:00:00Z');
    pull.github.intercept = ({ path }) => (path.endsWith('/7/events') ? [502, { message: 'Bad gateway' }] : undefined);
    expect((await pull.run({ action })).summary).toContain('could not be looked up');
    pull.github.intercept = () => undefined;
    expect((await pull.run({ action })).status).toBe(1);
    pull.github.comments = [];
    expect((await pull.run({ action })).status).toBe(1);
  },
);

test("a re-run of an earlier commit leaves the later one's comment alone", async () => {
  const pull = await open();
  const first = {
    checkout: pull.origin.checkout(pull.merge),
    sha: pull.merge,
    payload: pull.payload('labeled', { label: { name: LABEL } }),
  };
  await pull.addLabel(first);
  await pull.push(TWO_BREAKS).run({ env: { GITHUB_RUN_ID: '100' } });
  const { comment } = pull;
  expect([(await pull.run(first)).status, pull.comment]).toEqual([0, comment]);
});

test("the payload's stale labels count for nothing", async () => {
  const pull = await open();
  const payload = pull.payload('labeled', { label: { name: LABEL } });
  payload.pull_request.labels = [{ name: LABEL }];
  expect((await pull.run({ payload })).status).toBe(1);
});

test("someone else's copy of an approving comment approves nothing", async () => {
  const approved = await open(TWO_BREAKS);
  await approved.addLabel();
  const pull = await open();
  await pull.addLabel();
  pull.github.comments.unshift({ id: 0, user: { login: 'someone' }, body: approved.comment });
  expect((await pull.push(TWO_BREAKS).run()).status).toBe(1);
});

test('a stored state of version 1 opens', async () => {
  const pull = await open(TWO_BREAKS);
  // The starts of the SHA-256 of the key, and of ["type-narrowed","order.json","a","bigint","int"].
  const marker = '<!-- spark-schema-drift:comment 87b04e58961f9a99 -->';
  const state =
    '{"version":1,"run":98,"head":"abc123","reported":[],"approved":{"findings":["a40af7823fb3"],"labelEvent":null}}';
  pull.github.addComment(pull.github.login, `${marker}\n<!-- spark-schema-drift:state ${state} -->\nAny text`);
  pull.github.addLabel(LABEL);
  expect(acceptedIn(await pull.run({ inputs: { 'comment-key': 'stored' } }))).toEqual(['a']);
});

test('hundreds of breaks are approved as one set', async () => {
  const wide = (count, schema) =>
    objectOf(
      Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`c${index}`, index < count ? schema : LONG])),
    );
  const pull = await PullRequest.open({ 'order.json': wide(0) }, { 'order.json': wide(500, INT) });
  await pull.addLabel();
  expect((await pull.push({ 'README.md': 'Hello' }).run()).status).toBe(0);
  expect((await pull.push({ 'order.json': wide(501, INT) }).run()).status).toBe(1);
});

test.each([
  ['a read-only token', true, {}],
  ['comment: never', false, { comment: 'never' }],
])('with %s the label covers the whole pull request, and the report says so', async (_name, isReadOnly, inputs) => {
  const pull = await open();
  pull.github.isReadOnly = isReadOnly;
  pull.github.addLabel(LABEL, '2028-01-01T00:00:00Z');
  const { status, summary } = await pull.push(TWO_BREAKS).run({ inputs });
  expect(status).toBe(0);
  expect(summary).toContain('covers the whole pull request');
});

test('the label accepts no error, and can be switched off', async () => {
  const pull = await open();
  expect((await pull.addLabel({ inputs: { 'override-label': '' } })).status).toBe(1);
  expect((await pull.push({ 'order.json': '{' }).addLabel()).status).toBe(1);
});

test('in a merge queue, the label approves what it approved on the pull request', async () => {
  const pull = await open();
  const inQueue = (env = {}) => {
    const group = {
      base_sha: pull.openedOn,
      head_sha: pull.merge,
      head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${pull.openedOn}`,
    };
    return runAction(pull.github, pull.origin.checkout(pull.merge).path, {
      event: 'merge_group',
      payload: { merge_group: group },
      sha: pull.merge,
      env,
    });
  };
  expect((await inQueue()).status).toBe(1);
  expect(pull.github.comments).toEqual([]);
  await pull.addLabel();
  expect((await inQueue()).status).toBe(0);
  expect((await inQueue({ GITHUB_WORKFLOW: 'Queue' })).status).toBe(0);
  pull.push(TWO_BREAKS);
  expect(acceptedIn(await inQueue())).toEqual(['a']);
});

test.each([
  ['head', 0, 'The new policy was applied'],
  ['base', 1, "The base's policy was applied"],
])('with policy-from: %s, a pull request that waives its own break exits %i', async (side, expected, notice) => {
  const pull = await open({
    ...ONE_BREAK,
    '.spark-schema-drift.yml': 'accept: [{file: order.json, reason: backfilled}]',
  });
  expect((await pull.run({ inputs: { 'policy-from': side } })).status).toBe(expected);
  expect(pull.comment).toContain(notice);
});

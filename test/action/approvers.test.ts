import { expect, test } from 'vitest';
import { LABEL, PullRequest } from '../helpers/action.js';
import { findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const BREAK = { 'order.json': objectOf({ a: INT }) };
const open = (config, edits = BREAK) =>
  PullRequest.open({ [CONFIG]: config, 'order.json': objectOf({ a: LONG }) }, edits);

test('only a listed login approves, never the author, and the comment says who did', async () => {
  const pull = await open('approvers: [Lead, author]');
  const waiting = await pull.run();
  expect(pull.comment).toMatch(/waits for `Lead`/);
  expect(waiting.log).toMatch(/::error::.*ask `Lead`/);

  expect((await pull.labelAs('author')).status).toBe(1);
  expect(pull.comment).toContain('`author` set the label, but is the author');
  expect((await pull.labelAs('stranger')).status).toBe(1);
  expect((await pull.run()).status).toBe(1);
  expect(pull.comment).toContain('`stranger` set the label, but is no approver');

  expect((await pull.labelAs('lead')).status).toBe(0);
  expect((await pull.push({ 'README.md': 'Hello' }).run()).status).toBe(0);
  expect(pull.comment).toContain('approved by `lead`');
  expect(pull.comment).not.toContain('waits for');
});

test('a team approves through its members, once the token can read it', async () => {
  const pull = await open('approvers: ["@acme/data"]');
  expect((await pull.labelAs('member')).status).toBe(1);
  expect(pull.comment).toMatch(/`@acme\/data` could not be read.*`github-token`/);
  pull.github.teams['acme/data'] = ['member'];
  expect((await pull.run()).status).toBe(0);
  expect((await pull.labelAs('stranger')).status).toBe(1);
  expect(pull.comment).toContain('no approver');
});

test('a label whose setter GitHub does not tell approves nothing, then or under a later one', async () => {
  const pull = await open('approvers: [lead]');
  await pull.run();
  pull.github.addLabel(LABEL, undefined, 'author');
  pull.github.intercept = ({ path }) => (path.endsWith('/7/events') ? [403, { message: 'Forbidden' }] : undefined);
  expect((await pull.run()).status).toBe(1);
  expect(pull.comment).toContain('did not tell who set the label');

  pull.github.intercept = () => undefined;
  await pull.push({ 'order.json': objectOf({ a: STRING }) }).run();
  pull.github.addLabel(LABEL, undefined, 'lead');
  expect((await pull.push(BREAK).run()).status).toBe(1);
});

test("a waiver or a new list of approvers that comes with the break waits for the base's approvers", async () => {
  const config = 'approvers: [stranger]\naccept: [{file: order.json, reason: mine}]';
  const pull = await open('approvers: [lead]', { ...BREAK, [CONFIG]: config });
  expect((await pull.labelAs('stranger', { inputs: { 'policy-from': 'head' } })).status).toBe(1);
  expect(pull.comment).toContain('waits for `lead`');
  expect((await pull.labelAs('lead')).status).toBe(0);
});

test('with the label switched off, the way through is a waiver that is merged first', async () => {
  const pull = await open('approvers: [lead]');
  const { log } = await pull.run({ inputs: { 'override-label': '' } });
  expect(log).toContain('merge a waiver first');
  expect(pull.comment).toContain('a pull request of its own');
  expect(pull.comment).not.toContain('label');
});

test('a removal after its sunset needs no approver', async () => {
  const fax = { ...STRING, deprecated: true, 'x-sunset': '2020-01-01' };
  const files = { [CONFIG]: 'approvers: [lead]', 'order.json': objectOf({ a: INT, fax }) };
  const pull = await PullRequest.open(files, BREAK);
  const { status, report } = await pull.run();
  expect([status, findingsOf(report)[0].accepted.by]).toEqual([0, 'sunset']);
  expect(pull.comment).toContain('2020-01-01');
  expect(pull.comment).not.toContain('waits for');
});

test("a failing query is annotated, and the base's owners are code unless they are to be mentioned", async () => {
  const files = {
    [CONFIG]: 'tables: {order.json: sales.orders}',
    CODEOWNERS: '*.sql @acme/analytics',
    'order.json': objectOf({ a: INT, fax: STRING }),
    'fax.sql': 'SELECT a,\n  fax\nFROM sales.orders',
  };
  const pull = await PullRequest.open(files, { ...BREAK, CODEOWNERS: '*.sql @author' });
  expect((await pull.run()).log).toMatch(/^::error .*file=fax\.sql,line=2::/m);
  expect(pull.comment).toMatch(/fax\.sql#L2\) `@acme\/analytics`$/m);
  await pull.run({ inputs: { 'mention-owners': 'true' } });
  expect(pull.comment).toMatch(/fax\.sql#L2\) @acme\/analytics$/m);
});

test('an approval that release 0.1 recorded stands, until the label is set again', async () => {
  const pull = await open('approvers: [lead]');
  await pull.labelAs('stranger');
  // That release wrote the same state, without who set the label.
  const [comment] = pull.github.comments;
  expect(comment.body).toContain(',"by":"stranger"');
  comment.body = comment.body.replace(',"by":"stranger"', '');
  expect((await pull.run()).status).toBe(0);
  expect((await pull.push({ 'README.md': 'Hello' }).run()).status).toBe(0);
  expect((await pull.labelAs('stranger')).status).toBe(1);
});

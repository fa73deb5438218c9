import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PullRequest, runAction } from '../helpers/action.js';
import { BOT } from '../helpers/github.js';
import { brief, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const WIDE = objectOf({ total: LONG });
const NARROW = objectOf({ total: INT });
const breaking = () => PullRequest.open({ 'order.json': WIDE }, { 'order.json': NARROW });

test("a pull request gets a comment on its own breaks, and none on another's", async () => {
  const address = objectOf({ city: STRING });
  const pull = await PullRequest.open(
    { 'order.json': objectOf({ total: LONG, shipping: address }), 'user.json': WIDE },
    { 'order.json': objectOf({ total: INT, shipping: { anyOf: [address, STRING] } }) },
  );
  const base = pull.origin.commit({ 'user.json': NARROW }, 'Another pull request');
  pull.merge = pull.origin.testMerge('feature');

  const { status, outputs, report, summary, log } = await pull.run();

  expect(status).toBe(1);
  expect(outputs).toMatchObject({ passed: 'false', breaking: '2', warnings: '0', bump: 'major' });
  expect(report).toMatchObject({ version: 1, base, head: pull.merge });
  expect(brief(report)).toEqual(['order.json type-narrowed total', 'order.json became-fallback shipping']);
  expect(pull.github.comments).toHaveLength(1);
  for (const text of [pull.comment, summary]) {
    expect(text).toContain('2 breaking Spark type changes in `order.json`');
    expect(text).toContain('**`total`** `LongType` → `IntegerType` · `maximum: 1000000` added');
    expect(text).toContain('**`shipping`** `StructType` → `StringType` (fallback to JSON text)');
    expect(text).toContain(`${pull.github.url}/acme/events/blob/${pull.merge}/order.json#L7`);
    expect(text).toContain("get_json_object(shipping, '$.city')");
    expect(text).not.toContain('user.json');
  }
  expect(log).toMatch(/^::error title=type-narrowed,file=order.json,line=7::/m);
  expect(JSON.parse(readFileSync(outputs.sarif, 'utf8')).runs[0].results).toHaveLength(2);
});

test('a removal links to the base', async () => {
  const pull = await PullRequest.open(
    { 'order.json': objectOf({ id: STRING, total: LONG }) },
    { 'order.json': objectOf({ id: STRING }) },
  );
  await pull.run();
  expect(pull.comment).toContain(`/blob/${pull.openedOn}/order.json#L7`);
});

test('a pull request without schemas passes quietly', async () => {
  const pull = await PullRequest.open({ 'order.json': WIDE }, { 'README.md': 'Hello', 'package.json': {} });
  const { status, log, outputs } = await pull.run();
  expect({ status, writes: pull.github.writes }).toEqual({ status: 0, writes: [] });
  expect(outputs).toMatchObject({ passed: 'true', bump: 'none' });
  expect(log).not.toMatch(/^::/m);
});

describe('the comment', () => {
  test('is updated on later pushes, also to green and past 100 comments', async () => {
    const pull = await breaking();
    for (let count = 0; count < 150; count++) pull.github.addComment('reviewer', 'Looks fine');
    await pull.run();
    const { status } = await pull.push({ 'order.json': WIDE }).run();
    expect(status).toBe(0);
    expect(pull.github.comments).toHaveLength(151);
    expect(pull.comment).toContain('✅');
    expect(pull.comment).not.toContain('IntegerType');
  });

  test.each([BOT, 'release-app[bot]', 'a-person'])('of %s is known by its author too', async (login) => {
    const pull = await breaking();
    pull.github.login = login;
    await pull.run();
    const copy = { id: 0, user: { login: 'other-app[bot]' }, body: pull.comment };
    pull.github.comments.unshift({ ...copy });
    await pull.push({ 'order.json': WIDE }).run();
    expect(pull.github.comments).toMatchObject([copy, { body: expect.stringContaining('✅') }]);
  });

  test('is one for each job, and for each entry of a matrix', async () => {
    const pull = await breaking();
    const jobs = [{}, { env: { GITHUB_JOB: 'other' } }, { inputs: { targets: 'delta' } }];
    for (const job of [...jobs, ...jobs]) await pull.run(job);
    expect(pull.github.comments).toHaveLength(3);
  });

  test.each([
    ['always', { 'README.md': 'Hello' }, 1],
    ['never', { 'order.json': NARROW }, 0],
    ['auto', { 'order.json': { ...WIDE, description: 'An order' } }, 0],
  ])('follows comment: %s', async (comment, edits, count) => {
    const pull = await PullRequest.open({ 'order.json': WIDE }, edits);
    await pull.run({ inputs: { comment } });
    expect(pull.github.comments).toHaveLength(count);
  });

  test('does not stay green when the check cannot start', async () => {
    const pull = await PullRequest.open({ 'order.json': NARROW }, { 'order.json': WIDE });
    await pull.run();
    const { status, outputs } = await pull
      .push({ '.spark-schema-drift.yml': 'fail_on: never' })
      .run({ inputs: { 'fail-on': 'never' } });
    expect({ status, passed: outputs.passed }).toEqual({ status: 1, passed: 'false' });
    expect(pull.comment).toContain('.spark-schema-drift.yml:1: unknown key `fail_on`. Did you mean `fail-on`?');
  });

  test('is cut at whole findings, the breaking ones first, as is the summary', async () => {
    const columns = (prefix, count, schema) =>
      Object.fromEntries(Array.from({ length: count }, (_, index) => [`${prefix}_größe_${index}`, schema]));
    const pull = await PullRequest.open(
      { 'order.json': objectOf({ ...columns('safe', 4000, INT), ...columns('broken', 4000, LONG) }) },
      { 'order.json': objectOf({ ...columns('safe', 4000, LONG), ...columns('broken', 4000, INT) }) },
    );
    const { summary, report, log } = await pull.run();
    expect(report.summary).toMatchObject({ breaking: 4000, safe: 4000 });
    expect(log.match(/^::error/gm)).toHaveLength(10);
    expect(pull.comment).not.toContain('safe_größe');
    expect(pull.comment).toContain('/actions/runs/99');
    for (const [text, limit] of [
      [pull.comment, 65_536],
      [summary, 2 ** 20],
    ]) {
      const rows = text.match(/^ *- (❌ )?\*\*`/gm).length;
      expect(Buffer.byteLength(text)).toBeLessThan(limit);
      const countOf = (pattern) => Number(pattern.exec(text)?.[1].replace(',', '') ?? 0);
      expect(rows + countOf(/([\d,]+) findings are left out/) + countOf(/^- and ([\d,]+) more/m)).toBe(8000);
    }
  });
});

describe('the verdict stands', () => {
  test.each([
    [NARROW, 1],
    [objectOf({ total: LONG, note: STRING }), 0],
  ])('with a read-only token', async (schema, expected) => {
    const pull = await PullRequest.open({ 'order.json': WIDE }, { 'order.json': schema });
    pull.github.isReadOnly = true;
    const { status, summary, log } = await pull.run();
    expect(status).toBe(expected);
    expect(summary).toContain('`order.json`');
    expect(log).toMatch(/^::warning::.*pull-requests: write/m);
    expect(pull.github.writes).toHaveLength(1);
  });

  test('when GitHub is down, after a bounded number of tries', async () => {
    const pull = await breaking();
    pull.github.intercept = () => [503, { message: 'Unavailable' }];
    const { status, summary, outputs } = await pull.run();
    expect({ status, breaking: outputs.breaking, tries: pull.github.requests.length }).toEqual({
      status: 1,
      breaking: '1',
      tries: 4,
    });
    expect(summary).toContain('IntegerType');
  });

  test('when a rate limit lasts too long to wait for', async () => {
    const pull = await PullRequest.open({ 'order.json': NARROW }, { 'order.json': WIDE });
    const reset = String(Math.round(Date.now() / 1000) + 3600);
    pull.github.intercept = () => [
      403,
      { message: 'API rate limit exceeded' },
      { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
    ];
    expect((await pull.run()).status).toBe(0);
    expect(pull.github.requests).toHaveLength(1);
  });
});

test.each([
  ['a 502 that came after the comment was made', (proceed) => proceed() && [502, { message: 'Bad gateway' }]],
  ['a 500', () => [500, { message: 'Oops' }]],
  ['a secondary rate limit', () => [403, { message: 'Slow down' }, { 'retry-after': '1' }]],
])('%s is retried, leaving one comment', async (_name, failure) => {
  const pull = await breaking();
  pull.github.intercept = ({ method }, proceed) =>
    method === 'POST' && pull.github.writes.length === 1 && pull.github.comments.length === 0
      ? failure(proceed)
      : undefined;
  const { log } = await pull.run();
  expect(pull.github.comments).toHaveLength(1);
  expect(log).not.toContain('::warning');
});

test.each([
  [{ 'fail-on': 'never' }, 0],
  [{ exclude: 'other/**\norder.json' }, 0],
  [{ schemas: '{order,user}.json, other/**' }, 1],
])('the inputs %j give the exit code %i', async (inputs, status) => {
  expect((await (await breaking()).run({ inputs })).status).toBe(status);
});

test('an entry names the targets that it breaks, and the fold has their statements', async () => {
  const pull = await PullRequest.open({ 'order.json': NARROW }, { 'order.json': WIDE });
  expect((await pull.run({ inputs: { targets: 'iceberg, delta, monetdb' } })).status).toBe(1);

  expect(pull.comment).toContain('`IntegerType` → `LongType`, on `delta` ·');
  expect(pull.comment).toContain('fits exactly. A Delta table refuses the new type.');
  expect(pull.comment).toContain('With `delta.enableTypeWidening` on the table');
  expect(pull.comment).toContain('stays `BIGINT`, which Spark reads back as `LongType`');
});

test('a misspelt input fails with the nearest choice and no stack trace', async () => {
  const { status, log } = await (await breaking()).run({ inputs: { 'fail-on': 'nevr' } });
  expect(status).toBe(1);
  expect(log).toContain('Did you mean `never`?');
  expect(log).not.toMatch(/^\s+at /m);
});

test('without a checkout, the message says to add one', async () => {
  const pull = await breaking();
  const { status, log } = await runAction(pull.github, '/', {
    event: 'pull_request',
    payload: pull.payload('opened'),
    sha: pull.merge,
  });
  expect(status).toBe(1);
  expect(log).toContain('Run actions/checkout first');
});

test('`readers-in` finds the queries of another checkout, with its own owners', async () => {
  const pull = await PullRequest.open(
    {
      'order.json': objectOf({ id: STRING, fax: STRING }),
      '.spark-schema-drift.yml': 'tables: {order.json: sales.orders}',
    },
    { 'order.json': objectOf({ id: STRING }) },
  );
  const checkout = pull.origin
    .checkout(pull.merge)
    .write({ 'analytics/faxes.sql': 'SELECT fax FROM sales.orders', 'analytics/CODEOWNERS': '* @acme/analytics' });
  await pull.run({ checkout, inputs: { 'readers-in': 'analytics' } });
  expect(pull.comment).toContain('fails: `analytics/faxes.sql:1` `@acme/analytics`');
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runAction } from '../helpers/action.js';
import { FakeGitHub } from '../helpers/github.js';
import { Repo } from '../helpers/repository.js';
import { brief, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

async function released(lastEdit = objectOf({ n: INT, note: STRING })) {
  const origin = new Repo({ 'order.json': objectOf({ n: LONG }) });
  origin.git('tag', 'v1.2.0');
  origin.commit({ 'order.json': objectOf({ n: LONG, note: STRING }) });
  origin.git('tag', '--annotate', '--message', 'Nine', 'v1.9.0');
  origin.commit({ 'order.json': lastEdit }, 'Bound n (#12)');
  origin.git('tag', '--annotate', '--message', 'Ten', 'v1.10.0');
  const github = await FakeGitHub.start();
  const run = (event, tag, inputs = {}) => {
    const sha = origin.git('rev-parse', `${tag}^{commit}`);
    const payload =
      event === 'release'
        ? { release: { id: 5, tag_name: tag, body: 'Stale' } }
        : { after: origin.git('rev-parse', tag) };
    return runAction(github, origin.checkout(sha).path, {
      event,
      payload,
      sha,
      inputs: { mode: 'changelog', ...inputs },
      env: { GITHUB_REF: `refs/tags/${tag}` },
    });
  };
  return { github, run };
}

test.each(['release', 'push'])(
  'a %s event gives the changelog since the previous tag, from a checkout with no tags',
  async (event) => {
    const { github, run } = await released();
    const { status, outputs, report, summary, log } = await run(event, 'v1.10.0');
    expect([status, outputs.bump, report.release.previous, brief(report)]).toEqual([
      0,
      'major',
      'v1.9.0',
      ['order.json type-narrowed n'],
    ]);
    expect(readFileSync(outputs.changelog, 'utf8')).toBe(summary);
    expect(summary).toContain(`([#12](${github.url}/acme/events/pull/12))`);
    expect(log).toContain('::warning::`v1.10.0` is a minor bump, but its schema changes call for a major one.');
    expect(github.requests).toEqual([]);
  },
);

test('in a first release every schema is new', async () => {
  const { report } = await (await released()).run('release', 'v1.2.0');
  expect([report.release.previous, brief(report)]).toEqual([null, ['order.json schema-added']]);
});

test.each(['release', 'push'])(
  "on %s, update-release keeps one section and leaves the author's text alone",
  async (event) => {
    const { github, run } = await released();
    const release = { id: 5, tag_name: 'v1.10.0', body: 'Our notes.\r\n\r\n* one  ' };
    github.releases.push(release);
    await run(event, 'v1.10.0', { 'update-release': 'true' });
    expect(release.body).toMatch(/^Our notes\.\r\n\r\n\* one {2}\r\n\r\n<!-- .*IntegerType/s);
    release.body += 'A postscript.';
    const { body } = release;
    await run(event, 'v1.10.0', { 'update-release': 'true' });
    expect([release.body, github.writes.length]).toEqual([body, 1]);
  },
);

test('release notes stay within the limit, and say what is left out', async () => {
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`c${index}`, STRING]));
  const { github, run } = await released(objectOf({ n: INT, note: STRING, ...many }));
  const release = { id: 5, tag_name: 'v1.10.0', body: 'x'.repeat(120_000) };
  github.releases.push(release);
  expect((await run('release', 'v1.10.0', { 'update-release': 'true' })).status).toBe(0);
  expect(release.body).toMatch(/^x{120000}\n.*changes left out.*IntegerType/s);
});

test("another project's release is left alone", async () => {
  const { github, run } = await released();
  const { status, outputs } = await run('release', 'v1.10.0', { 'update-release': 'true', 'tag-prefix': 'events/' });
  expect([status, outputs.changelog, github.requests]).toEqual([0, undefined, []]);
});

test('a tag without a release is a warning, and a refused update fails', async () => {
  const { github, run } = await released();
  expect(await run('push', 'v1.10.0', { 'update-release': 'true' })).toMatchObject({
    status: 0,
    log: expect.stringContaining('no published release'),
  });
  github.releases.push({ id: 5, tag_name: 'v1.10.0', body: null });
  github.isReadOnly = true;
  expect(await run('push', 'v1.10.0', { 'update-release': 'true' })).toMatchObject({
    status: 1,
    log: expect.stringContaining('contents: write'),
  });
});

test('a section that another job wrote over is written again', async () => {
  const { github, run } = await released();
  // The other job read the notes before our write, and writes its own version right after it.
  let [body, isOverwritten] = ['Notes.', false];
  const release = { id: 5, tag_name: 'v1.10.0' };
  const set = (text) => {
    body = isOverwritten ? text : 'Notes.\n\nThe other section.';
    isOverwritten = true;
  };
  github.releases.push(Object.defineProperty(release, 'body', { enumerable: true, get: () => body, set }));
  expect((await run('release', 'v1.10.0', { 'update-release': 'true' })).status).toBe(0);
  expect(body).toMatch(/The other section\..*IntegerType/s);
});

import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, cli, cliJson } from '../../helpers/cli.js';
import { CLEAN_ENV, Repo } from '../../helpers/repository.js';
import { brief, findingsOf, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const changelog = (repo, ...args) => cliJson(repo.path, ['changelog', ...args]).report;

/** Each tag's commit adds one column, named after the tag. */
function tagged(...tags) {
  const repo = new Repo();
  for (const [index, tag] of tags.entries()) {
    repo.commit({ 'order.json': objectOf(Object.fromEntries(tags.slice(0, index + 1).map((name) => [name, STRING]))) });
    if (tag !== 'untagged') repo.git('tag', tag);
  }
  return repo;
}

describe('the previous release', () => {
  test.each([
    [['v1.2.0', 'v1.9.0', 'v1.10.0', 'untagged'], [], null, 'v1.10.0'],
    [['v1.2.0', 'v1.9.0', 'v1.10.0'], [], 'v1.10.0', 'v1.9.0'],
    [['v1.2.0', 'v1.9.0', 'v1.10.0'], ['--to', 'v1.9.0'], 'v1.9.0', 'v1.2.0'],
    [['v1.2.0', 'v1.9.0', 'v1.10.0'], ['--from', 'v1.2.0'], 'v1.10.0', 'v1.2.0'],
    [['1.0.0', '2.0.0-rc.9', '2.0.0-rc.10', '2.0.0'], [], '2.0.0', '1.0.0'],
    [['1.0.0', '2.0.0-rc.9', '2.0.0-rc.10'], [], '2.0.0-rc.10', '2.0.0-rc.9'],
    [['v1.0.0', 'v1.1', 'v1', 'nightly', 'v1.2.0'], [], 'v1.2.0', 'v1.0.0'],
    [['events/v1.0.0', 'billing/v1.0.5', 'v1.0.7', 'events/v1.1.0'], [], 'events/v1.1.0', 'events/v1.0.0'],
    [['events/v1.0.0', 'billing/v3.0.0', 'untagged'], ['--tag-prefix', 'events'], null, 'events/v1.0.0'],
    [['v1.0.0', 'untagged'], ['--release', 'v1.1.0'], 'v1.1.0', 'v1.0.0'],
    [['v1.0.0'], [], 'v1.0.0', null],
    [['v9', 'v10'], [], 'v10', 'v9'],
    [['events-v1.0.0', 'untagged'], ['--tag-prefix', 'events'], null, 'events-v1.0.0'],
  ])('among %j with %j, before %s, is %s', (tags, args, name, previous) => {
    expect(changelog(tagged(...tags), ...args).release).toMatchObject({ name, previous });
  });

  test('is an ancestor, also in a shallow clone, where no tag is created', () => {
    const origin = tagged('v1.0.0', 'untagged');
    origin.git('tag', 'v1.5.0', origin.commitOn('elsewhere', { 'other.md': '' }));
    const clone = origin.clone('--depth=1', '--no-tags');
    expect(changelog(clone).release.previous).toBe('v1.0.0');
    expect(clone.git('tag')).toBe('');
  });

  test('is not taken to be missing in silence', () => {
    const origin = tagged('events/v1.0.0', 'untagged');
    expect(cli(origin.path, ['changelog', '--tag-prefix', 'evnts']).stderr).toContain(
      'Tags like `events/v1.0.0` were passed over',
    );
    const clone = origin.clone('--no-tags');
    clone.git('remote', 'set-url', 'origin', `${origin.url}/gone`);
    expect(cli(clone.path, ['changelog'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('may be on the remote'),
    });
  });

  test('is not guessed among several prefixes', () => {
    expect(cli(tagged('a/v1.0.0', 'b/v1.0.0', 'untagged').path, ['changelog'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('tag-prefix'),
    });
  });
});

function busyRelease() {
  const repo = new Repo({
    'order.json': objectOf({ a: LONG, b: INT }),
    'item.json': objectOf({ sku: STRING }),
    'cart.json': objectOf({ item: { $ref: 'item.json' } }),
  });
  repo.git('tag', 'v1.0.0');
  const waiver = 'accept: [{file: order.json, reason: backfilled in May, until: 2020-01-01}]';
  repo.commitOn('bound', {
    'order.json': objectOf({ a: INT, b: INT, brief: STRING }),
    '.spark-schema-drift.yml': waiver,
  });
  repo.git('merge', '--quiet', '--no-ff', '--message', 'Merge pull request #11 from acme/bound', 'bound');
  const widen = repo.commit(
    { 'order.json': objectOf({ a: INT, b: LONG }), '.spark-schema-drift.yml': null },
    'Widen b',
  );
  repo.commit(
    { 'item.json': null, 'cart.json': objectOf({ item: objectOf({ sku: STRING }), note: STRING }) },
    'Inline the item (#13)',
  );
  repo.commit({ 'order.json': { title: 'Order', ...objectOf({ a: INT, b: LONG }) } }, 'Add a title');
  repo.git('tag', 'v1.1.0');
  return { repo, widen };
}

test('each change names the commit or pull request that brought it, and what came and went is absent', () => {
  const { repo, widen } = busyRelease();
  const report = changelog(repo);
  expect(brief(report)).toEqual([
    'cart.json field-added note',
    'item.json schema-removed',
    'order.json type-narrowed a',
    'order.json type-widened b',
  ]);
  expect(findingsOf(report).map(({ commit }) => commit.pullRequest ?? commit.id)).toEqual([13, 13, 11, widen]);
});

test('the Markdown leads with the breaks, their reasons and their migration, and never exits 1', () => {
  const { status, stdout, stderr } = cli(busyRelease().repo.path, ['changelog', '--fail-on', 'warning']);
  expect(status).toBe(0);
  expect(stdout.match(/^#+ [^\n]*?(?= - |$)/gm)).toEqual([
    '## [v1.1.0]',
    '### Breaking changes',
    '### Changed',
    '### Added',
    '### Removed',
  ]);
  expect(stdout).toMatch(
    /`order.json`\n {2}- \*\*`a`\*\*: .*\(#11\)\n {4}- Reason: backfilled in May\n.*WHERE a NOT BETWEEN/s,
  );
  expect(stderr).toContain('`v1.1.0` is a minor bump, but its schema changes call for a major one');
});

test.each([
  [objectOf({ a: INT, b: STRING }), 'major'],
  [objectOf({ a: LONG, b: STRING, c: STRING }), 'minor'],
  [objectOf({ a: { ...LONG, description: 'A count' }, b: STRING }), 'patch'],
  [objectOf({ a: { allOf: [LONG] }, b: STRING }), 'none'],
])('%j calls for %s', (schema, bump) => {
  const repo = new Repo({ 'order.json': objectOf({ a: LONG, b: STRING }) });
  repo.git('tag', 'v1.0.0');
  repo.commit({ 'order.json': schema });
  expect(changelog(repo).bump).toBe(bump);
});

describe('--write', () => {
  const read = (repo) => readFileSync(join(repo.path, 'CHANGELOG.md'), 'utf8');
  const write = (repo, ...args) => cli(repo.path, ['changelog', '--write', 'CHANGELOG.md', ...args]);
  const BY_HAND =
    '# News\r\n\r\n## [Unreleased]\r\n\r\nSoon.\r\n\r\n## [1.0.0] - 2020-01-01\r\n\r\nFirst.  \r\n\r\n[1.0.0]: https://example.com\r\n';

  test('--all writes every release, newest first, and a second run changes nothing', () => {
    const repo = tagged('v1.0.0', 'v1.9.0', 'v1.10.0', 'untagged');
    write(repo, '--all');
    const first = read(repo);
    expect(first.match(/^## \S+/gm)).toEqual(['## [Unreleased]', '## [v1.10.0]', '## [v1.9.0]', '## [v1.0.0]']);
    expect([write(repo, '--all').stderr, read(repo)]).toEqual([expect.stringContaining('up to date'), first]);
  });

  test('leaves what people wrote, its line ends and its mode', () => {
    const repo = tagged('v1.0.0', 'v1.1.0').write({ 'CHANGELOG.md': BY_HAND });
    chmodSync(join(repo.path, 'CHANGELOG.md'), 0o640);
    write(repo, '--all');
    const text = read(repo);
    expect(text.replace(/(## \[v1.1.0\].*\r\n\r\n)?<!-- spark-schema-drift:start[\s\S]*?:end -->\r\n\r\n/g, '')).toBe(
      BY_HAND,
    );
    expect(text).toMatch(/Soon\..*## \[v1\.1\.0\].*## \[1\.0\.0\].*First\..*first release.*\[1\.0\.0\]: /s);
    expect(statSync(join(repo.path, 'CHANGELOG.md')).mode & 0o777).toBe(0o640);
  });

  test("replaces only that release's section", () => {
    const repo = tagged('v1.0.0', 'v1.1.0');
    write(repo, '--all');
    const whole = read(repo);
    repo.write({ 'CHANGELOG.md': whole.replace('call for', 'EDITED').replace('first release', 'KEPT') });
    write(repo);
    expect(read(repo)).toBe(whole.replace('first release', 'KEPT'));
  });

  test.each(['## [1.1.0] - today', '# [1.1.0](https://example.com)'])('goes under the heading %s', (heading) => {
    const repo = tagged('events/v1.0.0', 'events/v1.1.0').write({ 'CHANGELOG.md': `${heading}\n` });
    write(repo);
    expect(read(repo).match(/^##? .*/gm)).toEqual([heading]);
  });

  test('writes nothing incomplete, but is not stopped by what was broken in an old release', () => {
    const repo = tagged('v1.0.0');
    repo.git('tag', 'v1.1.0', repo.commit({ '.spark-schema-drift.yml': 'target: delta', 'a.schema.json': '{' }));
    repo.git('tag', 'v1.2.0', repo.commit({ '.spark-schema-drift.yml': null, 'a.schema.json': null }));
    expect(write(repo, '--all').status).toBe(0);
    const whole = read(repo);
    repo.commit({ 'order.json': '{' });
    expect([write(repo, '--release', 'v1.2.0').status, read(repo)]).toEqual([2, whole]);
  });

  test('loses nothing when the write is cut short', () => {
    const long = `${BY_HAND}${'Older news.\n'.repeat(1000)}`;
    const repo = tagged('v1.0.0', 'v1.1.0').write({ 'CHANGELOG.md': long });
    const script = 'ulimit -f 4; exec "$0" "$1" changelog --write CHANGELOG.md';
    expect(spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: repo.path, env: CLEAN_ENV }).status).not.toBe(
      0,
    );
    expect(read(repo)).toBe(long);
  });
});

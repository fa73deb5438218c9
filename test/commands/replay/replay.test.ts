import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, replay } from '../../../src/index.js';
import { cli, cliJson } from '../../helpers/cli.js';
import { Repo, scratchFolder, writeFiles } from '../../helpers/repository.js';
import { INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const order = (properties, required) => ({ 'order.json': objectOf({ id: STRING, ...properties }, required) });

/** One commit for each kind of noise, one real break, one that cannot be parsed and one without schemas. */
function history() {
  const repo = new Repo({ ...order({ n: LONG, fax: STRING }), 'drafts/idea.json': objectOf({ a: LONG, b: LONG }) });
  repo.git('tag', 'v1.0.0');
  repo.commit(order({ n: INT, fax: STRING }), 'Bound');
  repo.commit(order({ n: INT, fax: STRING }, ['id']), 'Require');
  repo.commit({ 'README.md': 'Hello' }, 'Write');
  repo.commit({ 'drafts/idea.json': objectOf({ a: LONG }) }, 'Rethink');
  repo.commit(order({ n: INT, fax: STRING, early: LONG }, ['id']), 'Try');
  repo.commit(order({ n: INT, fax: STRING }, ['id']), 'Take back');
  repo.commit({ 'new.schema.json': '{' }, 'Slip');
  repo.commit(order({ n: INT }, ['id']), 'Remove');
  return repo;
}

const verdicts = ({ commits }) => Object.fromEntries(commits.map(({ subject, passed }) => [subject, passed]));
const blocked = (result) => Object.keys(verdicts(result)).filter((subject) => !verdicts(result)[subject]);

test('each commit that changed a schema is judged, and one that cannot be stops no other', () => {
  const { status, report } = cliJson(history().path, ['replay']);
  expect(status).toBe(0);
  expect(Object.entries(verdicts(report))).toEqual([
    ['Remove', false],
    ['Slip', false],
    ['Take back', false],
    ['Try', true],
    ['Rethink', false],
    ['Require', false],
    ['Bound', false],
    ['First', true],
  ]);
  expect(report.commits[1]).toMatchObject({
    commit: expect.stringMatching(/^[\da-f]{40}$/),
    date: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    summary: { errors: 1 },
  });
});

test('each suggestion clears just the commits that it names, and all can be pasted at once', async () => {
  const repo = history();
  const { commits, suggestions } = await replay({ cwd: repo.path });
  const subjectsOf = ({ clears }) => clears.map((id) => commits.find(({ commit }) => commit === id).subject);
  expect(Object.fromEntries(suggestions.map((each) => [each.setting, subjectsOf(each)]))).toEqual({
    'released: "v*"': ['Take back'],
    'released: {after-days: 7}': ['Take back'],
    'nullable: all': ['Require'],
    'integers: long': ['Bound'],
    'accept: drafts/**': ['Rethink'],
  });
  const { stdout } = cli(repo.path, ['replay']);
  expect(stdout).toMatch(
    /^6 of 8 commits .* blocked, 1 of them .*\nCommits by rule: `field-removed` \(3\).*\nCommits by table: `order.json` \(4\)/,
  );
  repo.write({ [CONFIG]: /^# Clears.*(?=^`--format)/ms.exec(stdout)[0] });
  const after = await replay({ cwd: repo.path });
  expect([blocked(after), after.suggestions]).toEqual([['Remove', 'Slip'], []]);
});

test.each([
  [{}, '1 of 2 schemas'],
  [{ 'order.json': null }, 'all 1 schema, so the check could never fail'],
  [{ 'drafts/idea.json': null }, 'no schema today, but any that is put there later'],
])('the price of a waiver is the schemas that it covers after %j', async (edits, share) => {
  const repo = new Repo({ ...order({}), 'drafts/idea.json': objectOf({ a: LONG, b: LONG }) });
  repo.commit({ 'drafts/idea.json': objectOf({ a: LONG }) }, 'Rethink');
  repo.commit({ 'README.md': 'Hello', ...edits }, 'Tidy');
  const { suggestions } = await replay({ cwd: repo.path });
  expect(suggestions.find(({ setting }) => setting === 'accept: drafts/**').price).toBe(`It covers ${share}.`);
});

test('the price of a tag is its age', async () => {
  const { suggestions } = await replay({ cwd: history().path });
  expect(suggestions.find(({ setting }) => setting === 'released: "v*"').price).toMatch(
    /^The newest tag, `v1\.0\.0`, is from \d{4}-\d\d-\d\d, [01] days? before the last commit/,
  );
});

test("the work tree's config counts for every commit, as it does for a check that is given it", async () => {
  const repo = new Repo({ ...order({ n: LONG, m: LONG }), [CONFIG]: 'fail-on: never' });
  repo.commit(order({ n: INT, m: LONG }), 'Bound');
  repo.commit(order({ n: INT }), 'Remove');
  const config = 'integers: long\nschemas: ["*.json"]';
  const outside = join(writeFiles(scratchFolder(), { config }), 'config');
  repo.write({ [CONFIG]: config, 'sub/a.txt': '' });
  const { commits } = await replay({ cwd: join(repo.path, 'sub'), last: 2 });
  expect(verdicts({ commits })).toEqual({ Remove: false, Bound: true });
  for (const { commit, passed, summary } of commits)
    expect(await check({ cwd: repo.path, base: `${commit}^`, head: commit, config: outside })).toMatchObject({
      passed,
      summary,
    });
  expect(blocked(await replay({ cwd: repo.write({ [CONFIG]: null }).path }))).toEqual(['Remove', 'Bound']);
});

test('the range is a count, a ref or a day, and a shallow clone is deepened', () => {
  const clone = history().clone('--depth=1');
  const count = (...args) => cliJson(clone.path, ['replay', ...args]).report.commits.length;
  expect([
    count('--last', '3'),
    count('--since', 'HEAD~2'),
    count('--since', '2001-01-01'),
    count('--since', '2999-01-01'),
    count('drafts'),
  ]).toEqual([3, 2, 8, 0, 2]);
});

test('a merge stands for its whole branch', async () => {
  const repo = new Repo(order({ n: LONG }));
  repo.commitOn('feature', order({ n: INT }), 'Bound');
  repo.commitOn('feature', order({ n: LONG, m: LONG }), 'Undo');
  repo.git('merge', '--quiet', '--no-ff', '--message', 'Merge', 'feature');
  expect(verdicts(await replay({ cwd: repo.path }))).toEqual({ Merge: true, First: true });
});

test.each([
  [['--last', '0'], {}, 'a whole number'],
  [['--last', 'many'], {}, 'a whole number'],
  [['--since', 'nowhere'], {}, 'unknown git ref'],
  [['--since', '2026-02-30'], {}, 'no day of the calendar'],
  [['shcemas/**'], {}, 'matches no file'],
  [[], { [CONFIG]: 'integer: long' }, `${CONFIG}:1`],
])('%j with %j is refused', (args, files, message) => {
  expect(cli(new Repo(order({})).write(files).path, ['replay', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('`check --head` says that it ignores a config file that is not committed', async () => {
  const repo = new Repo(order({ n: LONG }));
  repo.commit(order({ n: INT }));
  const noticesNow = async () => (await check({ cwd: repo.path, base: 'HEAD^', head: 'HEAD' })).notices.join();
  expect(await noticesNow()).toBe('');
  repo.write({ [CONFIG]: 'integers: long' });
  expect(await noticesNow()).toContain('not committed');
  repo.commit({});
  expect(await noticesNow()).not.toContain('not committed');
  repo.write({ [CONFIG]: 'nullable: all' });
  expect(await noticesNow()).toContain('not committed');
});

test('two options are suggested together for a commit that neither clears alone', async () => {
  const repo = new Repo(order({ n: LONG }));
  repo.commit(order({ n: INT }, ['id']));
  expect((await replay({ cwd: repo.path })).suggestions).toMatchObject([
    { config: 'nullable: all\nintegers: long\ntypes-from: pipeline' },
  ]);
});

test('no waiver is suggested for a folder with a named table', async () => {
  const repo = new Repo({
    'experiments/a.json': objectOf({ a: LONG, b: LONG }),
    [CONFIG]: 'tables: {experiments/a.json: ab.a}',
  });
  repo.commit({ 'experiments/a.json': objectOf({ a: LONG }) });
  expect(await replay({ cwd: repo.path })).toMatchObject({ commits: [{ passed: false }, {}], suggestions: [] });
});

test('it says what `fail-on: never` lets through, and takes a schema that is gone', () => {
  const repo = new Repo({ ...order({ n: LONG }), [CONFIG]: 'fail-on: never' });
  repo.commit({ 'order.json': null });
  expect(cli(repo.path, ['replay', 'order.json']).stdout).toMatch(/^0 of 2 .*would block 1 more commit/s);
});

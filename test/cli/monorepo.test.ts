import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, cliJson } from '../helpers/cli.js';
import { linkTo, Repo } from '../helpers/repository.js';
import { asText, brief, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const WIDE = objectOf({ n: LONG });
const NARROW = objectOf({ n: INT });
const checkIn = (repo, folder = '', ...args) => cliJson(join(repo.path, folder), ['check', ...args]);

describe('a linked folder', () => {
  test.each(['schemas: ["schemas/**"]', 'targets: [spark]'])('is checked under `%s`', (config) => {
    const repo = new Repo({
      [`svc/${CONFIG}`]: config,
      'svc/schemas': linkTo('../shared'),
      'shared/a.json': WIDE,
      'other/b.json': WIDE,
    });
    repo.write({ 'shared/a.json': NARROW, 'other/b.json': NARROW });
    expect(brief(checkIn(repo, 'svc').report)).toEqual(['shared/a.json type-narrowed n']);
  });

  test('that holds the project itself does not bring in the other projects', () => {
    const repo = new Repo({ [`svc/${CONFIG}`]: 'targets: [spark]', 'svc/top': linkTo('..'), 'other/b.json': WIDE });
    expect(brief(checkIn(repo.write({ 'other/b.json': NARROW }), 'svc').report)).toEqual([]);
  });
});

describe('a version that is a symlink', () => {
  test('is compared with the one before it', () => {
    const repo = new Repo({ 'e/1.0.0.json': WIDE, 'lib/b.json': NARROW }).write({
      'e/1.1.0.json': linkTo('../lib/b.json'),
    });
    expect(brief(checkIn(repo).report)).toEqual(['e/1.1.0.json type-narrowed n']);
  });

  test.each([
    ['1.1.0', 1],
    ['2.0.0', 0],
  ])('is what %s is compared with', (version, status) => {
    const repo = new Repo({ 'e/1.0.0.json': linkTo('../lib/b.json'), 'lib/b.json': WIDE });
    const result = checkIn(repo.write({ [`e/${version}.json`]: NARROW }));
    expect([result.status, ...brief(result.report)]).toEqual([status, `e/${version}.json type-narrowed n`]);
  });

  test('to another version is no version of its own', () => {
    const repo = new Repo({ 'e/1.0.0.json': WIDE }).write({ 'e/1.1.0.json': NARROW, 'e/1.json': linkTo('1.1.0.json') });
    expect(brief(checkIn(repo).report)).toEqual(['e/1.1.0.json type-narrowed n']);
  });
});

describe('a project that moves', () => {
  const moved = () => {
    const repo = new Repo({ [`a/${CONFIG}`]: 'integers: long\ntargets: [delta]', 'a/order.json': NARROW });
    repo.git('mv', 'a', 'b');
    return repo;
  };

  test('keeps its options', () => {
    const { report } = checkIn(moved(), 'b');
    expect([brief(report), report.notices]).toEqual([['b/order.json schema-renamed'], []]);
  });

  test('cannot drop one unseen', () => {
    const { report } = checkIn(moved().write({ [`b/${CONFIG}`]: 'targets: [delta]' }), 'b');
    expect(brief(report)).toEqual(['b/order.json schema-renamed', 'b/order.json type-narrowed n']);
  });

  test('is not an unrelated one that takes its place', async () => {
    const files = { [`a/${CONFIG}`]: 'integers: long', 'a/order.json': NARROW };
    const added = { [`b/${CONFIG}`]: 'integers: long', 'b/user.json': objectOf({ name: STRING }) };
    const report = await checkEdits(
      files,
      { [`a/${CONFIG}`]: null, 'a/order.json': null, ...added },
      { folder: 'b', scope: 'b' },
    );
    expect(brief(report)).toEqual(['b/user.json schema-added']);
  });
});

test.each([{ 'svc/a.json': NARROW }, { [`svc/${CONFIG}`]: 'integers: narrowest' }])(
  'a run from the root names the project config that it did not apply to %j',
  (edits) => {
    const repo = new Repo({
      [`svc/${CONFIG}`]: 'integers: long',
      [`idle/${CONFIG}`]: 'integers: long',
      'svc/a.json': WIDE,
    }).write(edits);
    expect(checkIn(repo).report.notices).toEqual([expect.stringContaining(`did not apply \`svc/${CONFIG}\`. `)]);
    expect(checkIn(repo, 'svc').report.notices.join()).not.toContain('did not apply');
  },
);

test.each(['b\\s.json', 'line\nbreak.json'])('an uncommitted edit to %j is an edit', (name) => {
  const repo = new Repo({ [`s/${name}`]: WIDE }).write({ [`s/${name}`]: NARROW });
  expect(findingsOf(checkIn(repo, '', 's').report)).toMatchObject([{ rule: 'type-narrowed' }]);
});

test.runIf(process.platform === 'linux')('one to a file whose name is not UTF-8 is an error, not a removal', () => {
  const repo = new Repo();
  const path = Buffer.from(join(repo.path, 'café.json'), 'latin1');
  writeFileSync(path, asText(WIDE));
  repo.commit({});
  writeFileSync(path, asText(NARROW));
  const { status, report } = checkIn(repo);
  expect([status, findingsOf(report)]).toEqual([2, []]);
});

test('the text report names its base', () => {
  const repo = new Repo({ 'a.json': WIDE });
  expect(cli(repo.path, ['check']).stdout).toContain(
    `The base is commit ${repo.git('rev-parse', '--short=10', 'main')}.`,
  );
});

test('among hundreds of changed files, a broken schema is an error and a broken excluded file is none', () => {
  const many = (schema) =>
    Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [`s/${index}.json`, { title: `Event ${index}`, ...schema }]),
    );
  const repo = new Repo({ ...many(WIDE), 'lab/a.json': WIDE, [CONFIG]: 'exclude: [lab]' });
  repo.commitOn('feature', { ...many(NARROW), 's/7.json': '{\n"type": }', 'lab/a.json': '{' });
  const { summary, errors } = checkIn(repo, '', '--head', 'feature').report;
  expect(summary.breaking).toBe(199);
  expect(errors).toMatchObject([{ file: 's/7.json', line: 2 }]);
});

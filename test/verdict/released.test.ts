import { describe, expect, test } from 'vitest';
import { memoryRevision } from '../../src/documents/revisions/revision.js';
import { PullRequest } from '../helpers/action.js';
import { cli, cliJson } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { asText, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = { '.spark-schema-drift.yml': 'released: "v*"' };
const order = (properties, required = []) => ({ 'order.json': objectOf({ id: LONG, ...properties }, required) });
const grounds = (report) =>
  findingsOf(report).flatMap(({ level, column, accepted }) =>
    level === 'breaking' ? `${column || 'schema'} ${accepted?.by ?? 'open'}` : [],
  );

describe('against the release', () => {
  async function groundsOf(release, base, edits) {
    const texts = Object.entries({ ...CONFIG, ...release }).map(([path, content]) => [path, asText(content)]);
    const history = {
      tags: async () => [{ name: 'v1.0.0', commit: 'release' }],
      resolve: async (ref) => ref,
      ancestorsOf: async () => new Set(['base', 'release']),
      renames: async () => new Map(),
      revision: async () => memoryRevision('release', Object.fromEntries(texts)),
    };
    return grounds(await checkEdits({ ...CONFIG, ...base }, edits, { history, today: '2027-01-01' }));
  }
  const fields = (names) => objectOf(Object.fromEntries([...names].map((name) => [name, STRING])));
  const draft = { 'draft.json': objectOf({ text: LONG }) };

  test.each([
    [
      'of two removed fields, only the one added since is accepted',
      [order({ a: STRING }), order({ a: STRING, b: STRING }), order({})],
      ['a open', 'b unreleased'],
    ],
    ['a widening may be taken back', [order({ a: INT }), order({ a: LONG }), order({ a: INT })], ['a unreleased']],
    [
      'a second break of a released column is not accepted',
      [order({ a: LONG }), order({ a: INT }), order({ a: { ...INT, maximum: 9 } })],
      ['a open'],
    ],
    [
      'an approved break above a new field does not make that field released',
      [order({ a: LONG }), order({ a: fields('xy') }), order({ a: fields('x') })],
      ['a.y unreleased'],
    ],
    [
      'a new field may not become required, as released rows lack it',
      [order({}), order({ a: STRING }), order({ a: STRING }, ['a'])],
      ['a open'],
    ],
    [
      'nor under another name',
      [order({}), order({ a_b: STRING }), order({ aB: STRING }, ['aB'])],
      ['a_b open', 'a_b open'],
    ],
    ['a new field may be renamed', [order({}), order({ a_b: STRING }), order({ aB: STRING })], ['a_b unreleased']],
    [
      'a new schema may change',
      [order({}), { ...order({}), ...draft }, { 'draft.json': objectOf({ text: INT }) }],
      ['text unreleased'],
    ],
    ['a new schema may go', [order({}), { ...order({}), ...draft }, { 'draft.json': null }], ['schema unreleased']],
    ['a released schema may not go', [order({}), order({}), { 'order.json': null }], ['schema open']],
    [
      'nor one that has moved since',
      [{ 'old.json': fields('abcd') }, { 'new.json': fields('abcd') }, { 'new.json': null }],
      ['schema open'],
    ],
    [
      'one that has moved since is not new for being rewritten',
      [{ 'old.json': fields('abcd') }, { 'new.json': fields('abcd') }, { 'new.json': objectOf({ z: LONG }) }],
      ['a open', 'b open', 'c open', 'd open'],
    ],
  ])('%s', async (_name, revisions, expected) => {
    expect(await groundsOf(...revisions)).toEqual(expected);
  });
});

describe('the release', () => {
  /** Each commit adds a column, `c0` first, and gets its tag. The work tree then removes them all. */
  function checkAfter(tags, prepare = (repo) => repo) {
    const origin = new Repo({ ...CONFIG, ...order({}) });
    const columns = {};
    for (const [index, tag] of tags.entries()) {
      origin.commit(order(Object.assign(columns, { [`c${index}`]: STRING })));
      if (tag) origin.git('tag', '--annotate', '--message', tag, tag);
    }
    return cliJson(prepare(origin).write(order({})).path, ['check', '--base', 'HEAD']).report;
  }

  test.each([
    [['v1.9.0', 'v1.10.0', null]],
    [['v1.0.0', 'v1.1.0-rc.1', 'nightly']],
    [['v1.0.0', 'v2', null]],
    [['v1.0.0', 'v-spring', null]],
  ])('among %j is the second', (tags) => {
    expect(grounds(checkAfter(tags))).toEqual(['c0 open', 'c1 open', 'c2 unreleased']);
  });

  test('is also the highest tag, on a release branch', () => {
    const report = checkAfter(['v1.0.0', null, null], (repo) => {
      repo.git('branch', 'next', 'HEAD~1');
      repo.git('tag', 'v2.0.0', repo.commitOn('next', { 'README.md': 'Hello' }));
      return repo;
    });
    expect(grounds(report)).toEqual(['c0 open', 'c1 open', 'c2 unreleased']);
  });

  test('is also the latest ancestor, when a higher tag lacks its columns', () => {
    const report = checkAfter([null, 'v1.1.0', null], (repo) => {
      repo.git('branch', 'next', 'HEAD~2');
      repo.git('tag', 'v2.0.0', repo.commitOn('next', { 'README.md': 'Hello' }));
      return repo;
    });
    expect(grounds(report)).toEqual(['c0 open', 'c1 open', 'c2 unreleased']);
  });

  test('may be a tag of a tag', () => {
    const report = checkAfter(['v1.0.0', 'candidate', null], (repo) => {
      repo.git('tag', '--annotate', '--message', 'Promoted', 'v1.1.0', 'candidate');
      return repo;
    });
    expect(grounds(report)).toEqual(['c0 open', 'c1 open', 'c2 unreleased']);
  });

  test('may have been made after the change forked', () => {
    const repo = new Repo({ ...CONFIG, ...order({}) });
    repo.git('tag', 'v1.0.0');
    repo.commit(order({ a: STRING }));
    repo.commitOn('change', order({}));
    repo.git('tag', 'v1.1.0', repo.commit({ 'README.md': 'Hello' }));
    expect(grounds(cliJson(repo.path, ['check', '--base', 'main', '--head', 'change']).report)).toEqual(['a open']);
  });

  test('still has a schema that was renamed and then rewritten', () => {
    const repo = new Repo({ ...CONFIG, 'old.json': objectOf({ id: LONG, a: STRING, b: STRING, c: STRING }) });
    repo.git('tag', 'v1.0.0');
    repo.commit({ 'old.json': null, 'new.json': objectOf({ id: LONG, a: STRING, b: STRING, c: STRING }) });
    const rewritten = Object.fromEntries([...'stuvwxyz'].map((name) => [name, STRING]));
    repo.commit({ 'new.json': objectOf({ id: LONG, ...rewritten }) });
    const { z: _z, ...kept } = rewritten;
    repo.write({ 'new.json': objectOf({ id: INT, ...kept }) });
    expect(grounds(cliJson(repo.path, ['check', '--base', 'HEAD']).report).sort()).toEqual(['id open', 'z unreleased']);
  });

  test('is found from a shallow clone', () => {
    const report = checkAfter(['v1.0.0', null], (repo) => repo.clone('--depth=1', '--no-tags'));
    expect(grounds(report)).toEqual(['c0 open', 'c1 unreleased']);
  });

  test.each([
    ['no tag matches', ['nightly', null], undefined, 'no tag'],
    [
      'the remote is gone',
      ['v1.0.0', null],
      (repo) => {
        const clone = repo.clone('--depth=1', '--no-tags');
        clone.git('remote', 'set-url', 'origin', `${repo.url}/gone`);
        return clone;
      },
      'this shallow clone lacks the history',
    ],
  ])('accepts nothing where %s, and says why', (_name, tags, prepare, why) => {
    const report = checkAfter(tags, prepare);
    expect(grounds(report)).toEqual(['c0 open', 'c1 open']);
    expect(findingsOf(report)[0].stopped).toEqual([{ by: 'unreleased', reason: expect.stringContaining(why) }]);
  });

  test('is found by the Action, in a checkout with one commit and no tags', async () => {
    const pull = await PullRequest.open({ ...CONFIG, ...order({}) }, {});
    pull.origin.git('tag', 'v1.0.0');
    pull.origin.commit(order({ a: LONG }));
    pull.origin.git('branch', '--force', 'feature', 'main');
    const { status, report } = await pull.push(order({ a: INT })).run();
    expect([status, grounds(report)]).toEqual([0, ['a unreleased']]);
    expect(pull.comment).toContain('v1.0.0');
  });
});

const ago = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

/** `old` came 30 days ago, `weekly` 10 and `fresh` 2. The branch `release/1` has the first. */
function aged(released, files = {}) {
  const repo = new Repo();
  repo.commit(
    {
      '.spark-schema-drift.yml': `released: ${released}\ntables: {order.json: sales.orders}`,
      ...order({ old: STRING }),
      ...files,
    },
    'First',
    ago(30),
  );
  repo.git('branch', 'release/1');
  repo.commit(order({ old: STRING, weekly: STRING }), 'Second', ago(10));
  repo.commit(order({ old: STRING, weekly: STRING, fresh: STRING }), 'Third', ago(2));
  return repo;
}

const removeAll = (repo) => cliJson(repo.write(order({})).path, ['check', '--base', 'HEAD']).report;

describe.each([
  ['a full clone', (repo) => repo],
  ['a shallow clone', (repo) => repo.clone('--depth=1')],
])('in %s', (_name, clone) => {
  test.each([
    ['{after-days: 7}', 'open open unreleased'],
    ['{after-days: 20}', 'open unreleased unreleased'],
    ['{after-days: 90}', 'open unreleased unreleased'],
    ['{after-days: 0}', 'open open open'],
    ['{branches: "release/*"}', 'open unreleased unreleased'],
    ['{branches: "release/*", after-days: 7}', 'open open unreleased'],
    ['{branches: "stable/*", after-days: 7}', 'open open open'],
    ['{tags: "v*", after-days: 7}', 'open open open'],
  ])('released: %s gives %s', (released, expected) => {
    expect(
      grounds(removeAll(clone(aged(released))))
        .map((each) => each.split(' ')[1])
        .join(' '),
    ).toBe(expected);
  });
});

test.each([
  ['q.sql', 'select fresh from sales.orders', 'breaks `q.sql:1`'],
  ['job.scala', 'spark.table("sales.orders").select($"fresh")', 'named in `job.scala:1`, which may use the table'],
])('%s stops it', (file, text, why) => {
  const { stopped, accepted } = findingsOf(removeAll(aged('{after-days: 7}', { [file]: text }))).at(-1);
  expect([accepted, stopped]).toEqual([null, [{ by: 'unreleased', reason: expect.stringContaining(why) }]]);
});

test.each(['"v*"', '{branches: "release/*"}'])('in a replay, what %s matched only later does not count', (released) => {
  const repo = aged(released);
  repo.git('tag', 'v1.0.0', 'release/1');
  repo.commit(order({ old: STRING, weekly: STRING }), 'Take back', ago(1));
  repo.git('tag', '--annotate', '--message', 'Late', 'v1.1.0', 'HEAD~1');
  repo.git('branch', 'release/2');
  repo.git('config', 'log.diffMerges', 'off');
  expect(cliJson(repo.path, ['replay']).report.commits.map(({ passed }) => passed)).toEqual([true, true, true, true]);
});

test.each(['""', '{}', '{tag: v1}', '{after-days: soon}'])('released: %s is an error at its line', (released) => {
  const { status, stderr } = cli(new Repo({ '.spark-schema-drift.yml': `\nreleased: ${released}` }).path, ['check']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('.spark-schema-drift.yml:2')]);
});

test('a schema that has moved together with `schemas` is still released', () => {
  const config = (folder) => ({ '.spark-schema-drift.yml': `schemas: [${folder}/**]\nreleased: "v*"` });
  const repo = new Repo({ ...config('old'), 'old/a.json': objectOf({ id: LONG, total: LONG }) });
  repo.git('tag', 'v1.0.0');
  repo.commit({ ...config('new'), 'old/a.json': null, 'new/a.json': objectOf({ id: LONG, total: LONG }) });
  repo.commit({ 'new/a.json': objectOf({ id: LONG, total: LONG, fresh: LONG }) });
  repo.write({ 'new/a.json': objectOf({ id: LONG }) });
  expect(grounds(cliJson(repo.path, ['check', '--base', 'HEAD']).report)).toEqual(['total open', 'fresh unreleased']);
});

test.each(['v1.1.0', 'v1.1', 'v2', 'v2.0.0rc1', 'v2.0.0.1'])(
  '%s on a release branch counts, in each run of a shallow clone',
  (tag) => {
    const origin = new Repo({ ...CONFIG, ...order({}) });
    origin.git('tag', 'v1.0.0');
    origin.commit(order({ a: STRING }));
    origin.git('tag', tag, origin.commitOn('release', { 'README.md': 'Hello' }));
    origin.commit(order({ a: STRING, b: STRING }));
    const clone = origin.clone('--depth=3').write(order({}));
    for (const _run of [1, 2])
      expect(grounds(cliJson(clone.path, ['check', '--base', 'HEAD']).report)).toEqual(['a open', 'b unreleased']);
  },
);

test('two released schemas may not be joined in a table', () => {
  const config = (table) => ({ '.spark-schema-drift.yml': `released: "v*"\ntables: {a.json: db.a, b.json: ${table}}` });
  const repo = new Repo({ ...config('db.b'), 'a.json': objectOf({ n: LONG }), 'b.json': objectOf({ n: STRING }) });
  repo.git('tag', 'v1.0.0');
  expect(grounds(cliJson(repo.write(config('db.a')).path, ['check', '--base', 'HEAD']).report)).toEqual(['n open']);
});

test('a sunset that the tip has put off holds, though the tip pairs the fields differently', () => {
  const fax = (day) => ({ fax: { ...STRING, deprecated: true, 'x-sunset': day } });
  const repo = new Repo(order(fax('2020-01-01')));
  repo.commitOn('change', order({ phone: STRING }));
  repo.commit(order({ ...fax('2099-01-01'), email: STRING }));
  expect(grounds(cliJson(repo.path, ['check', '--base', 'main', '--head', 'change']).report)).toEqual(['fax open']);
});

import { describe, expect, test } from 'vitest';
import { memoryRevision } from '../../../src/documents/revisions/revision.js';
import { PullRequest } from '../../helpers/action.js';
import { cliJson } from '../../helpers/cli.js';
import { Repo } from '../../helpers/repository.js';
import { asText, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const CONFIG = { '.spark-schema-drift.yml': 'released: "v*"' };
const order = (properties, required = []) => ({ 'order.json': objectOf({ id: LONG, ...properties }, required) });
const grounds = (report) =>
  findingsOf(report).flatMap(({ level, column, accepted }) =>
    level === 'breaking' ? `${column || 'schema'} ${accepted?.by ?? 'open'}` : [],
  );

describe('against the release', () => {
  async function groundsOf(release, base, edits) {
    const texts = Object.entries({ ...CONFIG, ...release }).map(([path, content]) => [path, asText(content)]);
    const findRelease = async () => ({ tag: 'v1.0.0', revision: memoryRevision('release', Object.fromEntries(texts)) });
    return grounds(await checkEdits({ ...CONFIG, ...base }, edits, { findRelease }));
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

  test('is not a tag on another branch', () => {
    const report = checkAfter(['v1.0.0', null], (repo) => {
      repo.git('tag', 'v2.0.0', repo.commitOn('next', { 'README.md': 'Hello' }));
      return repo;
    });
    expect(grounds(report)).toEqual(['c0 open', 'c1 unreleased']);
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
      'remote',
    ],
  ])('accepts nothing where %s, and a notice says why', (_name, tags, prepare, why) => {
    const report = checkAfter(tags, prepare);
    expect(grounds(report)).toEqual(['c0 open', 'c1 open']);
    expect(report.notices).toEqual([expect.stringMatching(new RegExp(`\`released\` accepts nothing.*${why}`))]);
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

import { describe, expect, test } from 'vitest';
import { CONFIG } from '../../helpers/containers.js';
import { brief, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const config = (more = {}) => ({
  [CONFIG]: JSON.stringify({ targets: ['delta'], tables: { '*.json': 'db.t' }, snapshots: 'tables', ...more }),
});
const change = (before, after, others = {}, more = {}) =>
  checkEdits({ 'a.json': before, ...config(more), ...others }, { 'a.json': after });
const only = async (...args) => {
  const { migrations, errors } = await change(...args);
  expect([migrations.length, errors]).toEqual([1, []]);
  return migrations[0];
};
const withId = (more, required = []) => objectOf({ id: LONG, ...more }, required);
const snapshot = (columns, rest = '') => ({
  'tables/db.t.sql': `CREATE TABLE db.t (id BIGINT, ${columns}) USING delta ${rest}`,
});

describe('one script for each table', () => {
  test('adds a column once that two schemas add', async () => {
    const [before, after] = [withId(), withId({ note: STRING })];
    const { migrations } = await checkEdits(
      { 'a.json': before, 'b.json': before, ...config() },
      { 'a.json': after, 'b.json': after },
    );
    expect(migrations).toMatchObject([
      { schemas: ['a.json', 'b.json'], statements: ['ALTER TABLE db.t ADD COLUMN note STRING'] },
    ]);
  });

  test('knows the columns of the schemas that did not change', async () => {
    const other = { 'b.json': withId({ note: STRING }) };
    expect((await change(withId(), withId({ note: STRING }), other)).migrations).toEqual([]);
    expect((await only(withId({ n: LONG }), withId({ n: INT }), other)).statements.at(-1)).toContain('t.note');
  });

  test('adds the columns of a new schema', async () => {
    const { migrations } = await checkEdits(
      { 'a.json': withId(), ...config() },
      { 'b.json': withId({ note: STRING }) },
    );
    expect(migrations).toMatchObject([{ statements: ['ALTER TABLE db.t ADD COLUMN note STRING'] }]);
  });

  test('and none for a fragment', async () => {
    const files = { 'f.json': withId(), 'e.json': objectOf({ f: { $ref: 'f.json' } }), ...config({ tables: {} }) };
    expect(
      (await checkEdits(files, { 'f.json': withId({ note: STRING }) })).migrations.map(({ file }) => file),
    ).toEqual(['e.json']);
  });

  test('names no copy like another table', async () => {
    const tables = { '{name}.json': 'db.{name}' };
    const others = { 'a_v2.json': withId(), 'tables/db.a_v3.sql': 'id BIGINT' };
    expect((await only(withId({ n: LONG }), withId({ n: INT }), others, { tables })).copy).toBe('db.a_v4');
  });

  test('reaches every column of a shared definition, though the findings are cut short', async () => {
    const $defs = (leaf) =>
      Object.fromEntries(
        [0, 1, 2, 3].map((level) => [
          level,
          level === 3
            ? leaf
            : objectOf(Object.fromEntries([...'abcdefgh'].map((name) => [name, { $ref: `#/$defs/${level + 1}` }]))),
        ]),
      );
    const [before, after] = [withId(), withId({ x: STRING })].map((leaf) => ({
      $ref: '#/$defs/0',
      $defs: $defs(leaf),
    }));
    expect((await only(before, after)).statements).toHaveLength(8 ** 3);
  });
});

test('an unknown place gives a note and no copy', async () => {
  const schema = (n) => ({ allOf: [{ $ref: 'https://example.com/base' }], ...withId({ n }) });
  expect(await only(schema(LONG), schema(INT))).toMatchObject({
    method: 'manual',
    statements: [],
    notes: [expect.stringContaining('could lose columns')],
  });
});

test('a column that turns unknown is not taken for removed', async () => {
  const report = await change(withId({ n: LONG }), { allOf: [{ $ref: 'https://example.com/base' }], ...withId() });
  expect([report.passed, report.migrations]).toEqual([true, []]);
});

test('each NOT NULL of a copy has its check', async () => {
  const { checks } = await only(withId({ n: LONG }, ['id']), withId({ n: INT }, ['id']));
  expect(checks.map(({ sql }) => sql)).toContain('SELECT count(*) FROM db.t AS t WHERE t.id IS NULL');
});

test('a finding and its script count the same rows', async () => {
  const report = await change(withId({ n: { type: 'number' } }), withId({ n: { 'x-spark-type': 'float' } }));
  const condition = (sql) => sql.split(' WHERE ')[1].replaceAll('t.n', 'n');
  expect(condition(findingsOf(report)[0].advice.find(({ kind }) => kind === 'count').sql)).toBe(
    condition(report.migrations[0].checks[0].sql),
  );
});

test.each([
  ['delta', 'ALTER TABLE db.t DROP COLUMN fax'],
  ['iceberg', 'ALTER TABLE db.t DROP COLUMN fax'],
  ['parquet', 'cannot drop'],
])('on %s a removed field stays, and dropping it is only offered', async (target, offer) => {
  const { statements, notes } = await only(withId({ fax: STRING }), withId(), {}, { targets: [target] });
  expect([statements, notes.at(-1)]).toEqual([[], expect.stringMatching(new RegExp(`(?=.*by position).*${offer}`))]);
});

describe('a rename', () => {
  const before = withId({ zip: STRING, z: LONG });

  test('that rests on place and type is a guess, and moves no values', async () => {
    const report = await change(before, withId({ code: STRING, z: LONG }));
    expect(findingsOf(report)).toMatchObject([{ rule: 'field-renamed', message: expect.stringContaining('guess') }]);
    expect(report.migrations[0].statements).toEqual(['ALTER TABLE db.t ADD COLUMN code STRING AFTER id']);
    expect(JSON.stringify(report)).not.toContain('RENAME COLUMN');
  });

  test('that is declared holds wherever the property stands, and is said to stop streams', async () => {
    const { statements, notes } = await only(
      before,
      withId({ z: LONG, other: STRING, code: { ...STRING, 'x-renamed-from': 'zip' } }),
    );
    expect([statements, notes]).toEqual([
      expect.arrayContaining(['ALTER TABLE db.t RENAME COLUMN zip TO code']),
      expect.arrayContaining([expect.stringContaining('streaming')]),
    ]);
  });

  test.each([
    [{ title: 'Discount' }, { title: 'Tax' }],
    [{ const: 'a' }, { const: 'b' }],
    [{}, { const: 'b' }],
  ])('is none between %j and %j', async (old, next) => {
    expect(brief(await change(withId({ a: { ...STRING, ...old } }), withId({ b: { ...STRING, ...next } })))).toEqual([
      'a.json field-removed a',
      'a.json field-added b',
    ]);
  });
});

describe('with a snapshot', () => {
  test('a copy keeps the other columns and the partitioning', async () => {
    const { sql } = await only(
      withId({ n: LONG }),
      withId({ n: INT }),
      snapshot('n BIGINT, dt DATE', 'PARTITIONED BY (dt)'),
    );
    expect(sql).toMatch(/dt DATE\n\) USING delta\nPARTITIONED BY \(dt\);.*BY NAME.*t\.dt/s);
  });

  test('a column that is there is not added', async () => {
    expect((await change(withId(), withId({ note: STRING }), snapshot('Note STRING'))).migrations).toEqual([]);
  });

  test('a new field that the table has with another type is a retyping', async () => {
    const report = await change(withId(), withId({ dt: STRING }), snapshot('dt DATE'));
    expect(findingsOf(report)[1]).toMatchObject({
      rule: 'type-changed',
      before: 'date',
      after: 'string',
      cause: { file: 'a.json' },
    });
  });

  test('where it disagrees with the old schema, that is said', async () => {
    const { notices } = await change(
      withId({ n: INT, gone: STRING }),
      withId({ n: INT, gone: STRING, x: LONG }),
      snapshot('n BIGINT'),
    );
    expect(notices).toEqual([expect.stringMatching(/lacks `gone` and has `n` as `bigint` and not `int`/)]);
  });

  test('one that cannot be read is an error at its line', async () => {
    const { errors } = await change(withId(), withId({ x: LONG }), { 'tables/db.t.sql': 'id BIGINT,\nx' });
    expect(errors).toMatchObject([{ file: 'tables/db.t.sql', line: 2 }]);
  });
});

describe('a field that says where its values come from', () => {
  const code = { ...STRING, 'x-renamed-from': 'zip' };
  const unfilled = 'The table has `code` already, so it keeps its own values and gets none from `zip`.';

  test.each([
    ['the snapshot', withId({ zip: STRING }), withId({ zip: STRING, code }), snapshot('zip STRING, code STRING')],
    ['the old schema', withId({ zip: STRING, code: STRING }), withId({ code }), {}],
  ])('is not overwritten where %s has it already, and the script says so', async (_where, before, after, others) => {
    const { statements, notes } = await only(before, after, others);
    expect([statements, notes]).toEqual([[], expect.arrayContaining([expect.stringContaining(unfilled)])]);
  });

  test('is left in peace once that is merged', async () => {
    const before = withId({ zip: STRING, code });
    const { notes } = await only(before, withId({ zip: STRING, code, note: STRING }));
    expect(notes.join()).not.toContain('zip');
  });
});

describe('a declared rename', () => {
  const [before, after] = [
    withId({ zip: STRING }, ['zip']),
    withId({ code: { ...STRING, 'x-renamed-from': 'zip' } }, ['code']),
  ];

  test.each([
    [
      'has both columns',
      snapshot('zip STRING NOT NULL, code STRING NOT NULL'),
      ['ALTER TABLE db.t ALTER COLUMN zip DROP NOT NULL'],
    ],
    [
      'has another writer of the old one',
      { 'b.json': withId({ zip: STRING }) },
      ['ALTER TABLE db.t ADD COLUMN code STRING'],
    ],
  ])('is not carried out on a table that %s', async (_what, others, expected) => {
    expect(await only(before, after, others)).toMatchObject({
      statements: expected,
      sql: expect.stringContaining('is not renamed'),
    });
  });

  test('gives its values to no later column of the old name', async () => {
    const edits = { '1.1.0.json': after, '1.2.0.json': withId({ ...after.properties, zip: STRING }) };
    const { migrations } = await checkEdits({ '1.0.0.json': before, ...config({ targets: ['parquet'] }) }, edits);
    expect(migrations[0].statements.at(-1)).toMatch(/t\.zip AS code,\s+CAST\(NULL AS string\) AS zip/);
  });
});

test('a schema that joins a table makes nullable what it lacks', async () => {
  const { migrations } = await checkEdits(
    { 'a.json': withId({ n: LONG }, ['n']), ...config() },
    { 'b.json': withId() },
  );
  expect(migrations[0].statements).toEqual(['ALTER TABLE db.t ALTER COLUMN n DROP NOT NULL']);
});

test.each([
  ['timestamp', /timestamp\(string\(.*<>.*CREATE TABLE.*PARTITIONED BY \(k\)/s],
  ['binary', /cannot be partitioned by `k`(?!.*PARTITIONED BY)/s],
])('a partition column that becomes a %s is not left to the text of its folder', async (type, expected) => {
  const { sql } = await only(
    withId({ k: STRING }),
    withId({ k: { ...STRING, 'x-spark-type': type } }),
    snapshot('k STRING', 'PARTITIONED BY (k)'),
  );
  expect(sql).toMatch(expected);
});

test('a partition that the copy cannot have is named', async () => {
  const { sql } = await only(
    withId({ n: LONG }),
    withId({ n: INT }),
    snapshot('n BIGINT, `a-b` DATE', 'PARTITIONED BY (`a-b`) CLUSTERED BY (id) INTO 8 BUCKETS'),
  );
  expect(sql).toMatch(/cannot be partitioned by `bucket\(8, id\)`.*PARTITIONED BY \(`a-b`\)/s);
});

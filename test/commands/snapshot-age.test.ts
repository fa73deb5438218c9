import { describe, expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const order = (properties) => ({ 'order.json': objectOf({ id: LONG, ...properties }) });
const repoWith = (snapshot, properties = {}, config = '') =>
  new Repo({
    [CONFIG]: `tables: {order.json: sales.orders}\nsnapshots: tables\ntargets: [delta]\n${config}`,
    'tables/sales.orders.sql': snapshot,
    ...order(properties),
  });

/** As `show(truncate=False)` prints it. */
function gridOf([header, ...rows]) {
  const line = (row) =>
    `|${row
      .split('|')
      .map((cell) => cell.padEnd(60))
      .join('|')}|`;
  const border = line(header).replace(/[^|]/g, '-').replaceAll('|', '+');
  return [border, line(header), border, ...rows.map(line), border].join('\n');
}

describe('a snapshot that lacks a column', () => {
  test('is behind when the field was added since, and is still used', () => {
    const repo = repoWith('id BIGINT, loaded_at TIMESTAMP');
    repo.commit(order({ note: STRING }));
    expect(cli(repo.path, ['verify'])).toMatchObject({ status: 0, stderr: expect.stringContaining('behind') });
    const report = JSON.parse(
      cli(repo.write(order({ id: INT, note: STRING })).path, ['check', '--format', 'json']).stdout,
    );
    expect(report.notices).toEqual([expect.stringContaining('behind')]);
    expect(report.migrations[0].sql).toMatch(/CREATE TABLE.*loaded_at.*note/s);
    expect(report.migrations[0].sql).not.toContain('disagree');
  });

  test('fails when the schema had the field before it was saved', () => {
    const repo = repoWith('id BIGINT');
    repo.commit(order({ note: STRING }));
    repo.commit({ 'tables/sales.orders.sql': 'id BIGINT, loaded_at TIMESTAMP' });
    expect(cli(repo.path, ['verify']).status).toBe(1);
  });

  test('fails when a type differs too', () => {
    const repo = repoWith('id STRING');
    repo.commit(order({ note: STRING }));
    expect(cli(repo.path, ['verify']).status).toBe(1);
  });
});

test('under `types-from: pipeline`, `verify` proposes `types` for a decimal, and no pin', () => {
  const repo = repoWith(
    'id BIGINT, total DECIMAL(12,2)',
    { total: { type: 'number', multipleOf: 0.01 } },
    'types-from: pipeline',
  );
  const { stdout } = cli(repo.path, ['verify']);
  expect(stdout).toMatch(/types:.*decimal\(12,2\)/s);
  expect(stdout).not.toMatch(/\bpin|x-spark-type/i);
});

test.each([
  [
    'an expectation',
    'CREATE STREAMING TABLE t (id BIGINT, CONSTRAINT known EXPECT (id IS NOT NULL) ON VIOLATION DROP ROW)',
  ],
  ['a materialized view', 'CREATE MATERIALIZED VIEW t (id BIGINT) AS SELECT 1'],
])('a snapshot with %s is read', (_name, snapshot) => {
  expect(cli(repoWith(snapshot).path, ['verify']).status).toBe(0);
});

test("a copy keeps open-source Delta's clustering", () => {
  const grid = [
    'col_name|data_type|comment',
    'id|bigint|NULL',
    'day|date|NULL',
    '||',
    '# Detailed Table Information||',
    'Provider|delta|',
    'Table Properties|[clusteringColumns=[["day"]],delta.minReaderVersion=1]|',
  ];
  const repo = repoWith(gridOf(grid)).write(order({ id: INT }));
  expect(cli(repo.path, ['check', '--format', 'sql']).stdout).toMatch(/CLUSTER BY \(`?day`?\)/);
});

test.each([
  ['information_schema', gridOf(['column_name|data_type', 'id|bigint'])],
  ['levels', `id ${'STRUCT<a: '.repeat(600)}INT${'>'.repeat(600)}`],
])('a snapshot is refused with its file: %s', (cause, snapshot) => {
  const { status, stdout, stderr } = cli(repoWith(snapshot).path, ['verify']);
  expect([status, stdout + stderr]).toEqual([
    2,
    expect.stringMatching(new RegExp(`tables/sales.orders.sql.*${cause}`)),
  ]);
});

test('a key of `tables` with many placeholders in a row is refused', () => {
  const key = [...'abcdefghijklmn'].map((name) => `{${name}}`).join('');
  const repo = new Repo({ [CONFIG]: `tables: {"${key}.avsc": t}`, [`${'x'.repeat(60)}.json`]: objectOf({ id: LONG }) });
  expect(cli(repo.path, ['list'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/drift\.yml:1.*placeholders/),
  });
});

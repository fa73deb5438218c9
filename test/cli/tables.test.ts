import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, cliJson } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const FILE = 'schemas/order.json';
const count = (text, part) => text.split(part).length - 1;

describe('migrations', () => {
  const changed = () =>
    new Repo({
      [CONFIG]: `targets: delta\ntables: {${FILE}: sales.orders}`,
      [FILE]: objectOf({ qty: LONG, id: LONG, n: LONG }, ['id']),
    }).write({ [FILE]: objectOf({ qty: INT, id: LONG, n: INT }, ['id']) });

  test('two changed columns give one copy, with checks first and real names', () => {
    const { path } = changed();
    const { status, stdout } = cli(path, ['check', '--format', 'sql']);
    const verbs = stdout.match(/^(SELECT count|CREATE TABLE \S+|INSERT INTO \S+|DROP)/gm);
    expect([status, verbs]).toEqual([
      1,
      ['SELECT count', 'SELECT count', 'SELECT count', 'CREATE TABLE sales.orders_v2', 'INSERT INTO sales.orders_v2'],
    ]);
    expect(stdout).toContain('(\n  qty INT,\n  id BIGINT NOT NULL,\n  n INT\n)');
    const { report } = cliJson(path, ['check']);
    expect(report.migrations).toMatchObject([{ file: FILE, target: 'delta', method: 'copy', sql: stdout }]);
    expect(findingsOf(report)[0].advice.map(({ kind }) => kind)).toContain('table');
    expect(JSON.stringify(report)).not.toMatch(/your_table|\\u0000/);
  });

  test('the comment names it and the changelog shows it, each once, and like columns share a paragraph', () => {
    const repo = changed();
    const comment = cli(repo.path, ['check', '--format', 'markdown']).stdout;
    expect([count(comment, 'would have to be copied'), count(comment, 'The type narrows')]).toEqual([1, 1]);
    expect(comment).toContain('`qty` and `n`: The type narrows');
    repo.git('commit', '-qam', 'Narrow');
    for (const format of ['markdown', 'sql'])
      expect(count(cli(repo.path, ['changelog', '--from', 'HEAD~1', '--format', format]).stdout, 'CREATE TABLE')).toBe(
        1,
      );
  });

  test('a name that SQL cannot spell gives no statement', () => {
    const name = '$' + '{env:HOME}\nDROP TABLE t;';
    const repo = new Repo({ [FILE]: objectOf({ [name]: LONG }) }).write({ [FILE]: objectOf({ [name]: INT }) });
    const { stdout } = cli(repo.path, ['check', '--target', 'iceberg', '--format', 'sql']);
    expect(stdout).toContain('cannot spell');
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .filter((line) => !line.startsWith('-- ') || /;|\$\{/.test(line)),
    ).toEqual([]);
  });

  test('a cause in another file shows the folder that tells it apart', () => {
    const repo = new Repo({
      'a/order/v.json': objectOf({ n: { $ref: '../common/v.json#/$defs/n' } }),
      'a/common/v.json': { $defs: { n: LONG } },
    });
    repo.write({ 'a/common/v.json': { $defs: { n: INT } } });
    expect(cli(repo.path, ['check', '--format', 'markdown']).stdout).toMatch(/`a\/common\/v\.json:\d+`/);
  });

  test('DDL for Delta has NOT NULL only where Delta holds it', () => {
    const inner = objectOf({ a: LONG }, ['a']);
    const { path } = new Repo({
      [FILE]: objectOf({ list: { type: 'array', items: inner }, maybe: inner, sure: inner }, ['sure']),
    });
    expect(cli(path, ['map', FILE, '--format', 'ddl', '--target', 'delta']).stdout).toBe(
      'list ARRAY<STRUCT<a: BIGINT>>,maybe STRUCT<a: BIGINT>,sure STRUCT<a: BIGINT NOT NULL> NOT NULL\n',
    );
  });
});

describe('verify', () => {
  const run = (table) =>
    cli(new Repo({ [FILE]: objectOf({ n: INT, price: { type: 'number' } }), 'table.txt': table }).path, [
      'verify',
      FILE,
      'table.txt',
    ]);

  test('it fails on a type, and prints the config and the pins', () => {
    const { status, stdout } = run('n BIGINT, price DECIMAL(9,2), day DATE');
    expect(status).toBe(1);
    expect(stdout).toMatch(/differs {2}n: int.*note +day.*\n {2}integers: long\n.*"x-spark-type": "decimal\(9,2\)"/s);
  });

  test('nullability and further columns pass, in a file saved on Windows', () => {
    expect(
      run(
        '\ufeffroot\r\n |-- n: integer (nullable = false)\r\n |-- price: double (nullable = true)\r\n |-- day: date (nullable = true)\r\n',
      ).status,
    ).toBe(0);
  });

  test.each([
    'n INT,\nprice MONEY',
    'root\n |-- n: whole (nullable = true)',
    '{"type":"struct",\n"fields":[{"name":"n"}]}',
  ])('%j is an error with its line', (table) => {
    expect(run(table)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: table\.txt:2: [^\n]+\n$/) });
  });
});

test('map warns of a tuple that Spark cannot read', () => {
  const { path } = new Repo({
    [FILE]: objectOf({ pair: { type: 'array', items: [LONG, STRING], additionalItems: false } }),
  });
  expect(cli(path, ['map', FILE]).stderr).toMatch(/^warning: schemas\/order\.json:\d+: .*`tuples: array`/);
});

describe('export', () => {
  const OUTPUT = 'out/schemas/order.spark-type.json';
  const start = () =>
    new Repo({
      [CONFIG]: "schemas: '**/*.json'",
      [FILE]: objectOf({ n: LONG }),
      'schemas/old.json': objectOf({ n: LONG }),
      'out/mine.txt': 'mine',
    });
  const run = (repo, ...flags) => cli(repo.path, ['export', '--out', 'out', ...flags]).status;

  test('it writes what map prints, follows changes, and removes only its own', () => {
    const repo = start();
    expect([run(repo, '--check'), run(repo), run(repo, '--check')]).toEqual([1, 0, 0]);
    expect(readFileSync(join(repo.path, OUTPUT), 'utf8')).toBe(
      cli(repo.path, ['map', FILE, '--format', 'json']).stdout,
    );
    expect(cliJson(repo.path, ['list']).report.schemas.map(({ file }) => file)).toEqual(['schemas/old.json', FILE]);
    rmSync(join(repo.path, 'schemas/old.json'));
    expect([run(repo, '--check'), run(repo), run(repo, '--check')]).toEqual([1, 0, 0]);
    expect(
      ['out/schemas/old.spark-type.json', 'out/mine.txt'].map((file) => existsSync(join(repo.path, file))),
    ).toEqual([false, true]);
  });

  test.each([
    ['a file of someone else', { [OUTPUT]: 'mine' }],
    ['a broken schema', { 'schemas/old.json': '{' }],
    ['a record that leads out of the folder', { 'out/.spark-schema-drift-export': `${'0'.repeat(64)}  ../${FILE}\n` }],
  ])('%s stops it before anything is written', (_name, files) => {
    const repo = start().write(files);
    expect([run(repo), existsSync(join(repo.path, 'out/schemas/old.spark-type.json'))]).toEqual([2, false]);
  });
});

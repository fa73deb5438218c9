import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, cli, cliJson, ROOT } from '../helpers/cli.js';
import { scratchFolder, writeFiles } from '../helpers/repository.js';
import { brief, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

describe('map', () => {
  const order = objectOf(
    { id: { ...LONG, description: "it's" }, 'a b': { type: 'array', items: { $ref: '../common/price.yaml' } } },
    ['id'],
  );
  const folder = () =>
    writeFiles(scratchFolder(), {
      'events/order.json': order,
      'common/price.yaml': 'type: number\nx-spark-type: decimal(9,2)',
    });

  test.each([
    [
      'tree',
      'root\n |-- id: long (nullable = false)\n |-- a b: array (nullable = true)\n |    |-- element: decimal(9,2) (containsNull = false)\n',
    ],
    ['ddl', "id BIGINT NOT NULL COMMENT 'it\\'s',`a b` ARRAY<DECIMAL(9,2)>\n"],
    [
      'json',
      `{"type":"struct","fields":[{"name":"id","type":"long","nullable":false,"metadata":{"comment":"it's"}},{"name":"a b","type":{"type":"array","elementType":"decimal(9,2)","containsNull":false},"nullable":true,"metadata":{}}]}\n`,
    ],
    ['python', expect.stringContaining(`StructField("id", LongType(), False, {"comment": "it's"}),`)],
    ['scala', expect.stringContaining(`StructField("id", LongType, false).withComment("it's"),`)],
  ])('prints %s, with no git on the PATH', (format, stdout) => {
    expect(cli(folder(), ['map', 'events/order.json', '--format', format], { PATH: '' })).toEqual({
      status: 0,
      stdout,
      stderr: '',
    });
  });

  test('prints a MonetDB table, or names the columns that it cannot have', () => {
    const flat = objectOf({ n: INT, 'at "noon"': { type: 'string', format: 'date-time' } }, ['n']);
    const cwd = writeFiles(folder(), { 'order.v2.json': flat });
    expect(cli(cwd, ['map', 'order.v2.json', '--format', 'monetdb']).stdout).toBe(
      'CREATE TABLE "order" (\n  "n" BIGINT NOT NULL,\n  "at ""noon""" TIMESTAMP WITH TIME ZONE\n);\n',
    );
    expect(cli(cwd, ['map', 'events/order.json', '--format', 'monetdb'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot hold `a b` (array)'),
    });
  });

  test('uses the nearest config, and warns of what it cannot see', () => {
    const cwd = writeFiles(scratchFolder(), {
      '.spark-schema-drift.yml': 'integers: long',
      'a/b.json': objectOf({ n: INT, m: { $ref: 'gone.json' } }),
    });
    expect(cli(cwd, ['map', 'a/b.json', '--format', 'ddl'])).toMatchObject({
      stdout: 'n BIGINT,m STRING\n',
      stderr: expect.stringContaining('warning: a/b.json:10: `gone.json`'),
    });
  });
});

describe('diff', () => {
  const folder = () =>
    writeFiles(scratchFolder(), { 'v1.json': objectOf({ n: LONG }), 'v2.yaml': objectOf({ n: INT }), 'bad.json': '{' });

  test('compares two files, whatever their names', () => {
    const { status, report } = cliJson(folder(), ['diff', 'v1.json', 'v2.yaml'], { PATH: '' });
    expect([status, brief(report), report.schemas[0].previous]).toEqual([1, ['v2.yaml type-narrowed n'], 'v1.json']);
  });

  test.each([
    [['v2.yaml', 'v1.json'], 0],
    [['v2.yaml', 'v1.json', '--target', 'iceberg', '--target', 'parquet'], 1],
    [['bad.json', 'v1.json'], 2],
    [['v1.json', 'bad.json'], 2],
    [['v1.json', 'missing.json'], 2],
    [['v1.json'], 2],
  ])('%j exits %i', (args, status) => {
    expect(cli(folder(), ['diff', ...args]).status).toBe(status);
  });

  test('reads a pipe', () => {
    const script = 'cat v1.json | "$0" "$1" diff /dev/stdin v2.yaml';
    expect(
      spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: folder(), encoding: 'utf8' }).stdout,
    ).toContain('LongType → IntegerType');
  });

  test('has colour only where it is wanted', () => {
    expect(cli(folder(), ['diff', 'v1.json', 'v2.yaml'], { CI: 'true' }).stdout).not.toContain('\u001b');
    expect(cli(folder(), ['diff', 'v1.json', 'v2.yaml'], { FORCE_COLOR: '1' }).stdout).toContain('\u001b[31mbreaking');
  });

  test.each(['text', 'markdown', 'json', 'sarif'])('prints no runner command as %s', (format) => {
    const cwd = writeFiles(scratchFolder(), {
      'a.json': objectOf({ '\n::error::x ##[error]y': STRING, b: LONG }),
      'b.json': objectOf({ b: LONG }),
    });
    expect(cli(cwd, ['diff', 'a.json', 'b.json', '--format', format]).stdout).not.toMatch(/^\s*::|##\[/m);
  });
});

test.each([
  [['list', '--help'], 0, 'stdout', /Exit codes: 0 done, 2 /],
  [['verify', '--help'], 0, 'stdout', /1 the table differs/],
  [['--help'], 0, 'stdout', /check \[GLOB\.\.\.\].*changelog.*Exit codes/s],
  [['changelog', '--help'], 0, 'stdout', /--write FILE.*Examples/s],
  [
    ['--version'],
    0,
    'stdout',
    new RegExp(`^${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}\n$`),
  ],
  [[], 2, 'stderr', /Usage/],
  [['chek'], 2, 'stderr', /Did you mean `check`/],
  [['rules'], 0, 'stdout', /^type-widened-lossy +warning/m],
  [['rules', 'left-fallback'], 0, 'stdout', /Level on spark: breaking/],
  [['rules', 'narrowed'], 2, 'stderr', /Did you mean `type-narrowed`/],
])('%j exits %i', (args, status, stream, text) => {
  expect(cli(ROOT, args)).toMatchObject({ status, [stream]: expect.stringMatching(text) });
});

test("the CLI holds nothing of GitHub's", () => {
  expect(readFileSync(CLI, 'utf8')).not.toMatch(/@actions\/|@octokit\//);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, cliJson } from '../helpers/cli.js';
import { CONFIG } from '../helpers/containers.js';
import { checkQueries, orders, repoWith, TABLES, WITHOUT_FAX } from '../helpers/readers.js';
import { scratchFolder, writeFiles } from '../helpers/repository.js';
import { findingsOf, STRING } from '../helpers/schemas.js';

const QUERY = 'SELECT fax FROM sales.orders';
const CHECK = ['check', '--base', 'main', '--head', 'change'];

test('the report counts the files that were searched, and names those that were not understood', async () => {
  const { report, places, notUnderstood } = await checkQueries({
    'a.sql': QUERY,
    'b.sql': 'SELECT 1',
    'c.py': 'publish(spark.table("sales.orders"))',
    'notes.md': QUERY,
  });
  expect([report.readers.searched, places, notUnderstood]).toEqual([3, ['a.sql:1 fails'], ['c.py']]);
});

test('`readers` narrows the search', async () => {
  const { report, places } = await checkQueries({
    [CONFIG]: `${TABLES}readers: [sql, '!sql/old/**']`,
    'sql/a.sql': QUERY,
    'sql/old/b.sql': QUERY,
    'postgres/c.sql': QUERY,
  });
  expect([report.readers.searched, places]).toEqual([1, ['sql/a.sql:1 fails']]);
});

test('the queries are those of the head', async () => {
  const { places } = await checkQueries(
    { 'mended.sql': QUERY, 'deleted.sql': QUERY },
    { ...WITHOUT_FAX, 'mended.sql': 'SELECT id FROM sales.orders', 'deleted.sql': null, 'added.sql': QUERY },
  );
  expect(places).toEqual(['added.sql:1 fails']);
});

test('--readers-in adds a checkout, which has its own owners', () => {
  const repo = repoWith({ CODEOWNERS: '* @producers' });
  const other = writeFiles(scratchFolder(), { 'sql/a.sql': QUERY, CODEOWNERS: '/sql/ @analysts' });
  const { report } = cliJson(repo.path, [...CHECK, '--readers-in', other]);
  expect(findingsOf(report)[0].readers).toMatchObject([
    { file: expect.stringMatching(/\/sql\/a\.sql$/), effect: 'fails', owners: ['@analysts'] },
  ]);
  expect(cli(repo.path, [...CHECK, '--readers-in', 'missing']).status).toBe(2);
});

test('snapshots, exports and our migration scripts are no readers, but code beside an export is', async () => {
  const renamed = { 'orders.json': orders({ fax: { telefax: { ...STRING, 'x-renamed-from': 'fax' } } }) };
  const repo = repoWith({}, renamed);
  const [{ sql: script }] = cliJson(repo.path, [...CHECK, '--target', 'parquet']).report.migrations;
  expect(script).toMatch(/SELECT.*\bfax\b/s);
  expect(cli(repo.path, ['export', '--out', 'jobs', '--format', 'python']).status).toBe(0);
  const exported = repo.git('ls-files', '--others').split('\n');
  const { places } = await checkQueries(
    {
      ...Object.fromEntries(exported.map((path) => [path, readFileSync(join(repo.path, path), 'utf8')])),
      [CONFIG]: `${TABLES}snapshots: tables`,
      'tables/sales.copy.sql': `CREATE TABLE sales.copy (fax STRING); ${QUERY}`,
      'migrations/1.sql': script,
      'jobs/report.py': `spark.sql("${QUERY}")`,
    },
    renamed,
  );
  expect(places).toEqual(['jobs/report.py:1 fails']);
});

test('only a check with findings starts the parser', () => {
  const hook = "process.on('worker', () => require('node:fs').writeSync(2, 'parser started'));";
  const env = { NODE_OPTIONS: `--require "${writeFiles(scratchFolder(), { 'hook.cjs': hook })}/hook.cjs"` };
  const startsParser = (schema) =>
    cli(repoWith({ 'a.sql': QUERY }, { 'orders.json': schema }).path, CHECK, env).stderr.includes('parser started');
  expect([orders({ fax: {} }), { ...orders(), description: 'Orders' }].map(startsParser)).toEqual([true, false]);
});

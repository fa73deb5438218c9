import { expect, test } from 'vitest';
import { readers } from '../../src/index.js';
import { cli, cliJson } from '../helpers/cli.js';
import { orders, TABLES } from '../helpers/readers.js';
import { Repo, scratchFolder, writeFiles } from '../helpers/repository.js';
import { objectOf, STRING } from '../helpers/schemas.js';

const FILES = {
  '.spark-schema-drift.yml': TABLES,
  CODEOWNERS: '*.sql @analysts',
  'orders.json': orders({
    fax: { fax: { ...STRING, deprecated: true, 'x-sunset': '2030-01-01' } },
    zip: { zip: { ...STRING, deprecated: true } },
    items: { type: 'array', items: objectOf({ sku: STRING }) },
  }),
  'all.sql': 'SELECT * FROM sales.orders',
  'fax.sql': 'SELECT id,\n  fax\nFROM sales.orders',
  'skus.py': 'spark.table("sales.orders").select("items.sku").show()',
  'Export.java': 'spark.table("sales.orders");',
};
const placesIn = (column) => column.readers.map(({ file, line }) => `${file}:${line}`);

test.each([
  [['sales.orders'], ['Export.java:1', 'all.sql:1', 'fax.sql:1', 'skus.py:1']],
  [
    ['orders', 'FAX'],
    ['all.sql:1', 'fax.sql:2'],
  ],
  [
    ['sales.orders', 'items.sku'],
    ['all.sql:1', 'skus.py:1'],
  ],
  [
    ['sales.orders', 'items.element.sku'],
    ['all.sql:1', 'skus.py:1'],
  ],
])('readers %j', (args, expected) => {
  const { status, report } = cliJson(new Repo(FILES).path, ['readers', ...args]);
  expect([status, placesIn(report.columns[0]).sort(), report.columns[0].unresolvedUses]).toMatchObject([
    0,
    expected,
    [{ file: 'Export.java' }],
  ]);
});

test('the text has lines, owners and unresolved uses', () => {
  expect(cli(new Repo(FILES).path, ['readers', 'sales.orders', 'fax']).stdout).toMatch(
    /fax\.sql:2 {2}@analysts\n {2}unresolved {2}Export\.java:1/,
  );
});

test('each deprecated field comes with its sunset and the queries that hold it up, also in another checkout', async () => {
  const other = writeFiles(scratchFolder(), { 'a.sql': 'SELECT fax FROM sales.orders' });
  const { columns } = await readers({ cwd: new Repo(FILES).path, deprecated: true, readersIn: [other] });
  expect(columns.map((each) => [each.column, each.sunset, placesIn(each)])).toEqual([
    ['fax', '2030-01-01', [expect.stringMatching(/\/a\.sql:1$/), 'fax.sql:2']],
    ['address.zip', null, []],
  ]);
});

test.each([
  [[], 'name a table'],
  [['sales.order'], 'sales.orders'],
  [['sales.orders', 'phone'], '`phone`'],
])('readers %j is an error', (args, message) => {
  expect(cli(new Repo(FILES).path, ['readers', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

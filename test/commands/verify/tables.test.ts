import { expect, test } from 'vitest';
import { verifyTables } from '../../../src/index.js';
import { cli } from '../../helpers/cli.js';
import { Repo } from '../../helpers/repository.js';
import { INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const NAMED = 'snapshots: tables\ntables: {"schemas/{name}.json": "lake.{name}"}\n';
const TIME = { type: 'string', format: 'date-time' };

test('one config fits most tables, and the rest are exceptions', async () => {
  const repo = new Repo({
    [CONFIG]: NAMED,
    'schemas/a.json': objectOf({ n: INT, at: TIME }),
    'tables/lake.a.sql': 'n BIGINT, at STRING, dt DATE',
    'schemas/b.json': objectOf({ m: INT, k: INT }),
    'tables/lake.b.sql': 'm BIGINT, k BIGINT',
    'schemas/c.json': objectOf({ small: INT }),
    'tables/lake.c.sql': 'small INT',
    'schemas/d.json': objectOf({ x: LONG }),
    'tables/lake.gone.sql': 'y STRING',
  });
  const result = await verifyTables({ cwd: repo.path });
  expect(result).toMatchObject({
    passed: false,
    config: { integers: 'long', formats: { 'date-time': 'string' } },
    tables: [
      { table: 'lake.a', passed: false, exceptions: [] },
      { table: 'lake.b', passed: false, exceptions: [] },
      {
        table: 'lake.c',
        passed: true,
        exceptions: [{ column: 'small', mapped: 'bigint', table: 'int' }],
        pins: [{ pointer: '/properties/small', type: 'int' }],
      },
    ],
    withoutSnapshot: ['lake.d'],
    withoutSchema: ['lake.gone'],
  });
  const { status, stdout } = cli(repo.path, ['verify']);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/2 of 3 match.*exceptions.*no snapshot.*lake\.d.*no schema.*lake\.gone/s),
  ]);
  const settings = /match:\n((?: .*\n)+)/.exec(stdout)[1].replace(/^ {2}/gm, '');
  repo.write({ [CONFIG]: NAMED + settings, 'schemas/c.json': objectOf({ small: { ...INT, 'x-spark-type': 'int' } }) });
  expect(cli(repo.path, ['verify']).status).toBe(0);
});

test('without `tables`, entries are proposed from names and columns, and work when pasted', async () => {
  const click = objectOf({ url: STRING, at: TIME, button: STRING });
  const repo = new Repo({
    [CONFIG]: 'snapshots: tables\n',
    'shop/order.json': objectOf({ id: STRING, total: LONG }),
    'tables/shop.orders.sql': 'id STRING, total BIGINT',
    'depot/order.json': objectOf({ id: STRING, total: LONG }),
    'tables/depot.orders.sql': 'id STRING, total BIGINT',
    'web/tap/1-0-0.json': objectOf({ url: STRING }),
    'web/tap/1-0-1.json': click,
    'tables/web.clicks.sql': 'url STRING, at TIMESTAMP, button STRING, dt DATE',
    'shop/invoice.json': objectOf({ number: STRING }),
    'tables/shop.invoices.sql': 'unrelated STRING',
  });
  expect(await verifyTables({ cwd: repo.path })).toMatchObject({ passed: true, withoutSchema: ['shop.invoices'] });
  expect((await verifyTables({ cwd: repo.path })).proposedTables).toEqual({
    'depot/order.json': 'depot.orders',
    'shop/order.json': 'shop.orders',
    'web/tap/1-*.json': 'web.clicks',
  });
  const entries = /^ {2}tables:\n(?: .*\n)+/m.exec(cli(repo.path, ['verify']).stdout)[0].replace(/^ {2}/gm, '');
  const pasted = await verifyTables({ cwd: repo.write({ [CONFIG]: `snapshots: tables\n${entries}` }).path });
  expect([pasted.proposedTables, pasted.tables.map(({ schema }) => schema)]).toEqual([
    {},
    ['depot/order.json', 'shop/order.json', 'web/tap/1-0-1.json'],
  ]);
});

test('a definition that two tables share is not pinned for one of them', async () => {
  const user = objectOf({ n: { $ref: '../shared.json#/$defs/n' } });
  const repo = new Repo({
    [CONFIG]: NAMED,
    'shared.json': { $defs: { n: LONG } },
    'schemas/a.json': user,
    'schemas/b.json': user,
    'tables/lake.a.sql': 'n BIGINT',
    'tables/lake.b.sql': 'n STRING',
  });
  expect((await verifyTables({ cwd: repo.path })).tables.flatMap(({ pins }) => pins.map(({ file }) => file))).toEqual([
    'schemas/b.json',
  ]);
});

test.each([
  [{}, 2, 'snapshots: tables'],
  [{ [CONFIG]: NAMED }, 2, 'has no snapshot'],
  [{ [CONFIG]: NAMED, 'tables/lake.a.sql': 'n STRUCT<' }, 2, 'tables/lake.a.sql:1'],
  [
    { [CONFIG]: NAMED, 'tables/lake.a.sql': 'n BIGINT', 'schemas/a.json': '{"type": "object", "properties": {' },
    2,
    'schemas/a.json',
  ],
  [{ [CONFIG]: NAMED, 'tables/lake.z.sql': 'z BIGINT' }, 1, 'No table has both'],
])('%j is no pass', (files, status, message) => {
  const result = cli(new Repo({ 'schemas/a.json': objectOf({ n: LONG }), ...files }).path, ['verify']);
  expect([result.status, result.stderr + result.stdout]).toEqual([status, expect.stringContaining(message)]);
});

test('a proposed key covers no other schema', async () => {
  const repo = new Repo({
    [CONFIG]: 'snapshots: tables',
    'order.1.json': objectOf({ id: STRING }),
    'tables/d.orders.sql': 'id STRING',
    'order.item.1.json': objectOf({ sku: STRING }),
    'tables/d.order_items.sql': 'sku STRING',
  });
  expect((await verifyTables({ cwd: repo.path })).proposedTables).toEqual({
    'order.1.json': 'd.orders',
    'order.item.1.json': 'd.order_items',
  });
});

test('a table that lags gets no pin, and nor does any whose types a pipeline makes', async () => {
  const repo = new Repo({
    [CONFIG]: NAMED,
    'schemas/a.json': objectOf({ n: LONG, m: LONG, late: LONG }),
    'tables/lake.a.sql': 'n STRING, m BIGINT',
    'tables/lake.a.json': 'n BIGINT',
  });
  const { tables, warnings } = await verifyTables({ cwd: repo.path });
  expect([tables[0].pins.map(({ column }) => column), warnings]).toEqual([
    ['n'],
    [expect.stringContaining('lake.a.json` is ignored')],
  ]);
  expect((await verifyTables({ cwd: repo.path, typesFrom: 'pipeline' })).tables).toMatchObject([
    { passed: false, pins: [] },
  ]);
});

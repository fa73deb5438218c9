import { expect, test } from 'vitest';
import { checkQueries, effectsOf, orders, WITHOUT_ZIP } from '../helpers/readers.js';
import { LONG, objectOf, STRING } from '../helpers/schemas.js';

// Spark 4.1 refuses each of these once `zip` is gone. It is only `reads` or `mentions` where the types are not all known.
test('a struct that must fit another depends on each of its fields', async () => {
  const other = "named_struct('city', 'a', 'zip', 'b')";
  const cases = [
    ['fails', `SELECT coalesce(address, ${other}).city FROM sales.orders`],
    ['fails', `SELECT id FROM sales.orders WHERE address = ${other}`],
    ['fails', 'SELECT max(address).zip FROM sales.orders'],
    ['fails', 'SELECT collect_set(address)[0].zip FROM sales.orders'],
    ['reads', 'SELECT CAST(address AS STRUCT<a: STRING, b: STRING>) FROM sales.orders'],
    ['reads', 'SELECT id FROM (SELECT id, address FROM sales.orders UNION ALL SELECT id, address FROM kept.orders)'],
    ['reads', 'INSERT INTO sales.orders BY NAME SELECT * FROM kept.orders'],
    ['reads', 'INSERT INTO kept.orders TABLE sales.orders'],
    ['mentions', 'FROM sales.orders INSERT INTO kept.orders SELECT *'],
  ];
  expect(await effectsOf(cases, 'sql', {}, WITHOUT_ZIP)).toEqual(cases);
});

test('a type, a NULL or a star that counts rows reads no field', async () => {
  const cases = [
    ['none', 'SELECT CAST(NULL AS ARRAY<STRUCT<zip: STRING>>) FROM sales.orders'],
    ['none', 'SELECT coalesce(address, NULL).city FROM sales.orders'],
    ['none', 'SELECT id FROM (SELECT DISTINCT(o.*) FROM (SELECT id FROM sales.orders) o) WHERE id <> "zip"'],
    ['none', 'FROM sales.orders INSERT INTO kept.counts SELECT count(*) * 2'],
  ];
  expect(await effectsOf(cases, 'sql', {}, WITHOUT_ZIP)).toEqual(cases);
});

test('a column that becomes a struct can still be cast to a string, and to no other atomic type', async () => {
  const cases = [
    ...['INT', 'BIGINT', 'DOUBLE', 'DECIMAL(10, 2)', 'DATE', 'BOOLEAN'].map((type) => ['fails', type]),
    ['reads', 'STRING'],
  ].map(([effect, type]) => [effect, `SELECT CAST(fax AS ${type}) FROM sales.orders`]);
  const asStruct = { 'orders.json': orders({ fax: { fax: objectOf({ number: STRING }) } }) };
  expect(await effectsOf(cases, 'sql', {}, asStruct)).toEqual(cases);
});

test('inside a fallback, the path of get_json_object decides', async () => {
  const withExtra = (device) => ({
    'orders.json': orders({ extra: { anyOf: [objectOf({ app: STRING, device: objectOf(device) }), LONG] } }),
  });
  const at = (path) => `SELECT get_json_object(extra, ${path}) FROM sales.orders`;
  const cases = [
    ['reads', at("'$.device.os'")],
    ['reads', at(`"$['device']['os']"`)],
    ['reads', at("'$.device'")],
    ['reads', at('id')],
    ['reads', 'SELECT extra FROM sales.orders'],
    ['none', at("'$.app'")],
    ['none', at("'$.device.model'")],
    ['none', at("'$.os'")],
  ];
  const [before, after] = [withExtra({ model: STRING, os: STRING }), withExtra({ model: STRING })];
  expect(await effectsOf(cases, 'sql', before, after)).toEqual(cases);
});

test('a view passes a column on to the queries of other files', async () => {
  const { readers } = await checkQueries({
    'view.sql': 'CREATE VIEW mart.wide AS SELECT * FROM sales.orders',
    'report.sql': 'SELECT id,\n  fax\nFROM mart.wide',
    'idle.sql': 'SELECT id FROM mart.wide',
  });
  expect(readers).toMatchObject([
    { file: 'report.sql', line: 2, effect: 'fails', via: ['mart.wide'] },
    { file: 'view.sql', line: 1, effect: 'reads', via: [] },
  ]);
});

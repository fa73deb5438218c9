import { expect, test } from 'vitest';
import { NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { checkEdits, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const entry = (version, schema) => ({ subject: 'orders', version, schemaType: 'JSON', schema: JSON.stringify(schema) });
const change = (before, after) => checkEdits({ 'r.json': before }, { 'r.json': after });

test('of the versions of a subject in one export, the latest counts', async () => {
  expect(told(await change([entry(1, ORDER)], [entry(2, NARROWED), entry(1, ORDER)]))).toEqual([
    'orders type-narrowed total',
  ]);
});

test('a column that returns is judged against the version that had it', async () => {
  const [text, number] = [STRING, LONG].map((note) => objectOf({ email: STRING, note }));
  const expected = ['orders field-added note', 'orders type-changed note'];
  expect(told(await change([entry(1, text), entry(2, USER)], [entry(3, number)]))).toEqual(expected);
  expect(told(await change([entry(1, USER)], [entry(1, USER), entry(2, text), entry(3, number)]))).toEqual(expected);
});

test('a version that came and was followed within one change still wrote rows', async () => {
  const [number, text] = [LONG, STRING].map((total) => objectOf({ total }));
  const versions = [entry(1, number), entry(2, text), entry(3, number)];
  expect(told(await change(versions.slice(0, 1), versions))).toEqual(['orders type-changed total']);
  expect(told(await change(versions, [...versions, entry(4, number)]))).toEqual([]);
  expect(told(await checkEdits({}, { 'r.json': versions }))).toEqual(['orders schema-added']);
});

test('a column that returns in two versions of one change is judged against the one before them', async () => {
  const [number, text] = [LONG, STRING].map((note) => objectOf({ email: STRING, note }));
  const versions = [entry(1, number), entry(2, USER), entry(3, text), entry(4, text)];
  expect(told(await change(versions.slice(0, 2), versions))).toEqual([
    'orders field-added note',
    'orders type-changed note',
  ]);
});

test('a wide struct that returns after many versions is within the work limit', async () => {
  const wide = (type) => {
    const fields = Array.from({ length: 5000 }, (_, index) => [index.toString(36), type]);
    return objectOf({ email: STRING, in: objectOf(Object.fromEntries(fields)) });
  };
  const old = Array.from({ length: 220 }, (_, index) => entry(index + 1, wide({})));
  const report = await change([...old, entry(221, USER)], [entry(222, wide({ title: 'anything' }))]);
  expect([report.errors, told(report)[0]]).toEqual([[], 'orders field-added in']);
});

test('the next version in a file of its own accepts no break', async () => {
  const report = await checkEdits({ 'orders/v1.json': entry(1, ORDER) }, { 'orders/v2.json': entry(2, NARROWED) });
  expect([report.passed, told(report)]).toEqual([false, ['orders type-narrowed total']]);
});

test('a subject that turns to Avro is no longer there', async () => {
  const report = await change(
    [entry(1, ORDER)],
    [entry(1, ORDER), { subject: 'orders', version: 2, schema: '"string"' }],
  );
  expect([told(report), report.notices]).toEqual([
    ['orders schema-removed'],
    [expect.stringContaining('not JSON Schema')],
  ]);
});

test('a column that returns is judged against an earlier version in a file of its own', async () => {
  const [number, text] = [LONG, STRING].map((note) => objectOf({ email: STRING, note }));
  const files = { 'orders/v1.json': entry(1, number), 'orders/v2.json': entry(2, USER) };
  expect(told(await checkEdits(files, { 'orders/v3.json': entry(3, text) }))).toEqual([
    'orders field-added note',
    'orders type-changed note',
  ]);
});

test('a subject takes its versions along to another export', async () => {
  const [number, text] = [LONG, STRING].map((note) => objectOf({ email: STRING, note }));
  const [users, versions] = [{ ...entry(1, ORDER), subject: 'users' }, [entry(1, number), entry(2, USER)]];
  const report = await checkEdits(
    { 'r.json': [...versions, users] },
    { 'r.json': [users], 'orders.json': [...versions, entry(3, text)] },
  );
  expect(told(report)).toEqual(['orders schema-renamed', 'orders field-added note', 'orders type-changed note']);
});

test.each([
  ['item.json', 'item.json', {}],
  ['item.json#/properties/line', 'item.json', {}],
  ['item.json', 'https://example.com/item.json', { $id: 'https://example.com/order.json' }],
])('the `$ref` %s reaches the version that the reference %s names', async ($ref, name, id) => {
  const inside = (schema) => ($ref.includes('#') ? objectOf({ line: schema }) : schema);
  const items = [ORDER, NARROWED].map((schema, index) => ({ ...entry(index + 1, inside(schema)), subject: 'item' }));
  const orders = (version) => ({
    ...entry(version, { ...id, ...objectOf({ item: { $ref } }) }),
    references: [{ name, subject: 'item', version }],
  });
  expect(told(await change([orders(1), ...items], [orders(2), ...items]))).toEqual(['orders type-narrowed item.total']);
  expect(told(await change([orders(1), items[0]], [orders(1), ...items]))).toEqual([
    expect.stringMatching(/^item type-narrowed/),
  ]);
});

test.each([
  ['a version that the export no longer lists is unknown', 1, ['orders ref-unresolved item']],
  ['-1 is the latest version', -1, ['orders field-added item.zip']],
])('in a reference, %s', async (_what, version, ofOrders) => {
  const orders = {
    ...entry(1, objectOf({ item: { $ref: 'item.json' } })),
    references: [{ name: 'item.json', subject: 'item', version }],
  };
  const item = (...args) => ({ ...entry(...args), subject: 'item' });
  const report = await change([orders, item(1, USER)], [orders, item(2, objectOf({ email: STRING, zip: STRING }))]);
  expect([report.passed, told(report)]).toEqual([true, [...ofOrders, 'item field-added zip']]);
});

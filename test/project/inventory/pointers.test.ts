import { describe, expect, test } from 'vitest';
import { CONFIG, NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { checkEdits, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const naming = (...schemas) => ({ [CONFIG]: JSON.stringify({ schemas }) });

describe('an entry with a pointer', () => {
  const bundle = (total) => ({
    $defs: { Order: objectOf({ total, item: ref('Item') }), Item: objectOf({ count: total }) },
  });
  const plain = (total) => ({ ...objectOf({ total }), $defs: { Item: objectOf({ count: total }) } });
  const change = async (shape, config, newConfig = config) =>
    told(await checkEdits({ 's/m.json': shape(LONG), ...config }, { 's/m.json': shape(INT), ...newConfig }));
  const ALL = ['Order type-narrowed total', 'Order type-narrowed item.count', 'Item type-narrowed count'];

  test.each(['s/**', 's/*.json', 's/m.json', 's'])('adds to what %s takes', async (whole) => {
    expect(await change(bundle, naming(whole, 's/m.json#Item'))).toEqual(ALL);
    expect(await change(plain, naming(whole, 's/m.json#/$defs/*'))).toEqual([
      's/m.json type-narrowed total',
      'Item type-narrowed count',
    ]);
  });

  test('has no schema compared twice', async () => {
    expect(await change(bundle, naming('s/**', 's/m.json#*'))).toEqual(ALL);
  });

  test('is all that is checked when no other entry takes the file', async () => {
    expect(await change(bundle, naming('other/**', 's/m.json#Item'))).toEqual(['Item type-narrowed count']);
  });

  test.each([
    ['comes', {}, naming('s/m.json#Item')],
    ['goes', naming('s/m.json#Item'), naming('s/m.json')],
  ])('hides nothing in the change in which it %s', async (_how, config, newConfig) => {
    expect(await change(bundle, config, newConfig)).toEqual(ALL);
  });

  test.each([
    ['no keyword', (schema) => ({ events: [{ name: 'a', schema }] })],
    ['a `type` of its own', (schema) => ({ type: 'tracking-plan', events: [{ name: 'a', schema }] })],
    ['its list under `items`', (schema) => ({ items: [{ name: 'a', schema }] })],
  ])('is all that is checked of a wrapper with %s, though a glob matches it', async (_what, wrap) => {
    const wrapper = (total) => ({ 'r.json': wrap({ ...objectOf({ total: ref('Total') }), $defs: { Total: total } }) });
    const report = await checkEdits({ ...wrapper(LONG), ...naming('*.json', 'r.json#/*/*/schema') }, wrapper(INT));
    expect([told(report), report.notices, report.errors]).toEqual([
      [expect.stringMatching(/a\/schema type-narrowed total$/)],
      [],
      [],
    ]);
  });

  test.each([
    [['m.json', 'm.json#Order']],
    [['m.json', 'm.json#/$defs/*']],
    [['m.json#Order']],
    [['m.json#*']],
    [['m.json#/$defs/*']],
  ])('follows a definition once when its bundle gains or loses a root `$ref`, with %j', async (entries) => {
    const file = (Order, root) => ({ 'm.json': { ...root, $defs: { Order } }, ...naming(...entries) });
    const expected = ['Order type-narrowed total'];
    expect(told(await checkEdits(file(ORDER), file(NARROWED, ref('Order'))))).toEqual(expected);
    expect(told(await checkEdits(file(ORDER, ref('Order')), file(NARROWED)))).toEqual(expected);
  });

  test('does not have a renamed message reported as removed too', async () => {
    const api = (name) => ({
      'api.json': {
        asyncapi: '2.6.0',
        channels: { shop: { subscribe: { message: { $ref: `#/components/messages/${name}` } } } },
        components: { messages: { [name]: { payload: ORDER } } },
      },
    });
    const report = await checkEdits({ ...api('Order'), ...naming('api.json', 'api.json#Ord*') }, api('Purchase'));
    expect(told(report)).toEqual(['Purchase schema-renamed']);
  });
});

describe('items of a list that have no name', () => {
  const events = (...schemas) => ({ 'r.json': { events: schemas.map((schema) => ({ schema })) } });
  const change = async (before, after) =>
    told(await checkEdits({ ...events(...before), ...naming('r.json#/events/*/schema') }, events(...after)));

  test('are paired by their content', async () => {
    expect(await change([ORDER, USER], [USER, ORDER])).toEqual([]);
    expect(await change([ORDER], [USER, ORDER])).toEqual(['/events/0/schema schema-added']);
    expect(await change([ORDER, USER], [USER, NARROWED])).toEqual(['/events/1/schema type-narrowed total']);
    expect(await change([ORDER, USER], [USER])).toEqual([expect.stringContaining('schema-removed')]);
  });

  const topics = (schemas) => ({
    events: Object.entries(schemas).map(([route, schema]) => ({ owner: 'shop', route, schema })),
  });
  const changeTopics = async (before, after) =>
    told(
      await checkEdits({ 'r.json': topics(before), ...naming('r.json#/events/*/schema') }, { 'r.json': topics(after) }),
    );

  test('are paired by what is written beside them, before their content', async () => {
    expect(await changeTopics({ orders: ORDER }, { orders: NARROWED, refunds: ORDER })).toEqual([
      '/events/0/schema type-narrowed total',
      '/events/1/schema schema-added',
    ]);
    expect(await changeTopics({ a: ORDER, b: NARROWED }, { b: NARROWED, c: ORDER })).toEqual([]);
  });

  test('are paired by their content where their labels disagree', async () => {
    const list = (...entries) => ({
      'r.json': { events: entries.map(([route, schema], index) => ({ position: `p${index}`, route, schema })) },
    });
    const files = { ...list(['a', ORDER], ['b', NARROWED]), ...naming('r.json#/events/*/schema') };
    expect(told(await checkEdits(files, list(['b', NARROWED], ['a', ORDER])))).toEqual([]);
  });

  test('are not paired by a number that one takes over from another', async () => {
    const list = (version, orders, refunds) => ({
      'r.json': {
        events: [
          { route: 'orders', version, schema: orders },
          { route: 'refunds', version: version + 1, schema: refunds },
        ],
      },
    });
    const files = { ...list(1, ORDER, NARROWED), ...naming('r.json#/events/*/schema') };
    expect(told(await checkEdits(files, list(2, NARROWED, ORDER)))).toEqual([
      '/events/0/schema type-narrowed total',
      '/events/1/schema type-widened total',
    ]);
  });

  test('go by a version number, though a status passes from one to the next', async () => {
    const list = (...entries) => ({
      'r.json': entries.map(([status, schema], version) => ({ version, status, schema })),
    });
    const change = async (...entries) =>
      told(await checkEdits({ ...list(['live', ORDER]), ...naming('r.json#/*/schema') }, list(...entries)));
    expect(await change(['old', ORDER], ['live', NARROWED])).toEqual(['/1/schema schema-added']);
    expect(await change(['live', NARROWED], ['draft', ORDER])).toEqual([
      '/0/schema type-narrowed total',
      '/1/schema schema-added',
    ]);
  });

  test('have labels also where a glob picks their schemas', async () => {
    const list = (routes) => ({ 'r.json': Object.entries(routes).map(([path, request]) => ({ path, request })) });
    const files = { ...list({ orders: ORDER }), ...naming('r.json#/*/{request,response}') };
    expect(told(await checkEdits(files, list({ carts: ORDER, orders: NARROWED })))).toEqual([
      '/1/request type-narrowed total',
      '/0/request schema-added',
    ]);
  });

  test('do not take the text of their schema for a name', async () => {
    const list = (schema) => ({ 'r.json': [{ event: JSON.stringify(schema) }] });
    const report = await checkEdits({ ...list(ORDER), ...naming('r.json#/*/event') }, list(NARROWED));
    expect(told(report)).toEqual(['/0/event type-narrowed total']);
  });

  test('are removed under the position that they had', async () => {
    const visit = objectOf({ page: STRING });
    expect(await change([ORDER, USER, visit], [USER, visit])).toEqual(['/events/0/schema (removed) schema-removed']);
    expect(await change([ORDER, USER, visit], [ORDER, visit])).toEqual(['/events/1/schema (removed) schema-removed']);
  });

  test('are followed through the earlier versions of their file, and never taken for one that was removed', async () => {
    const user = (fields) => objectOf({ email: STRING, ...fields });
    const versions = {
      '1.0.0.json': topics({ orders: ORDER, users: user({ age: LONG }) }),
      '1.1.0.json': topics({ users: user() }),
      ...naming('*.json#/events/*/schema'),
    };
    const next = { '1.2.0.json': topics({ refunds: NARROWED, users: user({ age: STRING }) }) };
    expect(told(await checkEdits(versions, next))).toEqual([
      '/events/1/schema field-added age',
      '/events/1/schema type-changed age',
      '/events/0/schema schema-added',
    ]);
  });

  test('are paired by what they refer to', async () => {
    const union = (...names) => ({ 'u.json': { oneOf: names.map(ref), $defs: { ORDER, USER } } });
    const files = { ...union('ORDER', 'USER'), ...naming('u.json#/oneOf/*') };
    expect(told(await checkEdits(files, union('USER', 'ORDER')))).toEqual([]);
  });
});

describe.each(['name', 'topic', 'eventType'])('items of a list that have a `%s`', (key) => {
  const list = (...entries) => ({ 'r.json': { events: entries.map(([name, schema]) => ({ [key]: name, schema })) } });
  const change = (before, after, more = {}) =>
    checkEdits(
      { ...list(...before), [CONFIG]: JSON.stringify({ schemas: ['r.json#/events/*/schema'], ...more }) },
      list(...after),
    );

  test('are removed, and not taken for another that comes in their place', async () => {
    const wide = objectOf({ email: STRING, iban: STRING, amount: LONG, due: STRING });
    expect(told(await change([['users', USER]], [['invoices', wide]]))).toEqual([
      '/events/invoices/schema schema-added',
      '/events/users/schema schema-removed',
    ]);
  });

  test('are numbered where they share it', async () => {
    const both = (order) => [
      ['shop', USER],
      ['shop', order],
    ];
    expect(told(await change(both(ORDER), both(NARROWED)))).toEqual(['/events/shop/schema (2) type-narrowed total']);
  });

  test.each(['tmp_a', 'tmp_*', '/events/tmp_a', '/events/tmp_*/schema'])('go by #%s everywhere', async (selector) => {
    const sides = [ORDER, NARROWED].map((schema) => [
      ['tmp_a', schema],
      ['kept', schema],
    ]);
    const file = `r.json#${selector}`;
    expect(told(await change(...sides, { exclude: [file] }))).toEqual(['/events/kept/schema type-narrowed total']);
    const { summary } = await change(...sides, { accept: [{ file, reason: 'meant' }] });
    expect(summary).toMatchObject({ breaking: 1, accepted: 1 });
  });

  test('are told apart by their content where they share it, and are excluded together', async () => {
    expect(
      told(
        await change(
          [
            ['shop', ORDER],
            ['shop', NARROWED],
          ],
          [
            ['shop', NARROWED],
            ['shop', ORDER],
          ],
        ),
      ),
    ).toEqual([]);
    const sides = [ORDER, NARROWED].map((schema) => [
      ['debug', schema],
      ['debug', schema],
    ]);
    for (const selector of ['debug', '/events/debug/schema'])
      expect(told(await change(...sides, { exclude: [`r.json#${selector}`] }))).toEqual([]);
  });

  test('are selected by a glob on it', async () => {
    const sides = [ORDER, NARROWED].map((schema) => [
      ['checkout', schema],
      ['debug', schema],
    ]);
    expect(told(await change(...sides, { schemas: ['r.json#/events/check*/schema'] }))).toEqual([
      '/events/checkout/schema type-narrowed total',
    ]);
  });

  test('do not go by the other steps of their pointer', async () => {
    const report = await change([['a', ORDER]], [['a', NARROWED]], { exclude: ['r.json#s*', 'r.json#events'] });
    expect(told(report)).toEqual(['/events/a/schema type-narrowed total']);
  });
});

test('a stream goes by its name inside a pointer', async () => {
  const catalog = (schema) => ({ 'c.json': { streams: ['draft', 'order'].map((stream) => ({ stream, schema })) } });
  const files = { ...catalog(ORDER), [CONFIG]: 'exclude: ["c.json#/streams/draft/schema"]' };
  expect(told(await checkEdits(files, catalog(NARROWED)))).toEqual(['order type-narrowed total']);
});

describe('a waiver for a position in a list', () => {
  const catalog = (schemas) => ({
    'c.json': { streams: Object.entries(schemas).map(([stream, schema]) => ({ stream, schema })) },
  });
  const waiver = { [CONFIG]: 'accept: [{file: "c.json#/streams/0", reason: meant}]' };
  const [before, after] = [catalog({ draft: ORDER, order: ORDER }), catalog({ order: NARROWED, draft: NARROWED })];
  const accepted = ({ schemas }) => schemas.filter(({ findings }) => findings[0].accepted).map(({ name }) => name);

  test('stays with its schema when the list is reordered', async () => {
    expect(accepted(await checkEdits({ ...before, ...waiver }, after))).toEqual(['draft']);
  });

  test('stays with its schema in the next version of the file', async () => {
    const files = { '1.0.0.json': before['c.json'], [CONFIG]: 'accept: [{file: "*.json#/streams/0", reason: meant}]' };
    expect(accepted(await checkEdits(files, { '1.1.0.json': after['c.json'] }))).toEqual(['draft']);
  });

  test('works as the report offers it for a schema with no name, though it was merged first', async () => {
    const list = (...schemas) => ({ 'r.json': { events: schemas } });
    const accept = [{ file: 'r.json#/events/1', column: 'total', rule: 'type-narrowed', reason: 'meant' }];
    const files = { ...list(ORDER), [CONFIG]: JSON.stringify({ schemas: ['r.json#/events/*'], accept }) };
    expect(accepted(await checkEdits(files, list(USER, NARROWED)))).toEqual(['/events/1']);
  });

  test('means the new order when it comes with the change', async () => {
    expect(accepted(await checkEdits(before, { ...after, ...waiver }))).toEqual(['order']);
  });
});

import { expect, test } from 'vitest';
import { NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { checkEdits, findingsOf, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const change = (before, after) => checkEdits({ 'api.json': before }, { 'api.json': after });
const component = (name) => ({ $ref: `#/components/messages/${name}` });
const components = (payloads) => ({
  messages: Object.fromEntries(Object.entries(payloads).map(([name, payload]) => [name, { payload }])),
});
const version2 = (message, payloads = {}) => ({
  asyncapi: '2.6.0',
  channels: { shop: { subscribe: { message } } },
  components: components(payloads),
});
const version3 = (channels, payloads = {}) => ({
  asyncapi: '3.0.0',
  channels: Object.fromEntries(Object.entries(channels).map(([name, messages]) => [name, { messages }])),
  components: components(payloads),
});

test('an AsyncAPI message in another file is checked, and one in Avro is named and passed over', async () => {
  const api = (avro) => ({
    asyncapi: '3.0.0',
    channels: {
      shop: {
        messages: {
          order: { $ref: 'messages.yaml#/order' },
          user: { payload: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: avro } },
        },
      },
    },
  });
  const report = await checkEdits(
    { 'api.json': api({ type: 'record' }), 'messages.yaml': { order: { payload: ORDER } } },
    { 'api.json': api({ type: 'int' }), 'messages.yaml': { order: { payload: NARROWED } } },
  );
  expect(findingsOf(report)).toMatchObject([{ rule: 'type-narrowed', cause: { file: 'messages.yaml' } }]);
  expect([report.errors, report.notices]).toEqual([[], [expect.stringMatching(/shop\/user.*avro/)]]);
});

test('a channel that switches to another message has the two compared', async () => {
  const report = await change(
    version2(component('Old'), { Old: ORDER }),
    version2(component('New'), { Old: ORDER, New: NARROWED }),
  );
  expect([told(report), report.notices]).toEqual([
    ['New type-narrowed total'],
    [expect.stringContaining('`shop` now carries `New` in place of `Old`')],
  ]);
});

test.each([
  ['under the same key', { m: component('New') }, 'New on shop'],
  ['under another key', { n: component('New') }, 'New on shop'],
  ['written in place', { m: { payload: NARROWED } }, 'shop/m'],
])('a switch to a message %s is seen beside one that stays', async (_how, messages, name) => {
  const api = (own) =>
    version3({ shop: { user: component('User'), ...own } }, { Old: ORDER, New: NARROWED, User: USER });
  expect(told(await change(api({ m: component('Old') }), api(messages)))).toEqual([`${name} type-narrowed total`]);
});

test('two switches on one channel are paired by content, also when the channel gets another key', async () => {
  const payloads = { Order: ORDER, User: USER, Order2: NARROWED, User2: objectOf({ email: LONG }) };
  const api = (key, ...names) => ({
    ...version3({}, payloads),
    channels: {
      [key]: { address: 'shop', messages: Object.fromEntries(names.map((name) => [name, component(name)])) },
    },
  });
  expect(told(await change(api('old', 'Order', 'User'), api('new', 'User2', 'Order2')))).toEqual([
    'Order2 on shop type-narrowed total',
    'User2 on shop type-changed email',
  ]);
});

test('a message that only gets another key on its channel is still there', async () => {
  const api = (...names) => version3({ shop: { ...names.map(component) } }, { Order: ORDER, User: USER });
  expect(told(await change(api('Order'), api('User', 'Order')))).toEqual([]);
});

test('channels in files of their own have addresses of their own', async () => {
  const channel = (payload) => ({ publish: { message: { payload } } });
  const api = { asyncapi: '2.6.0', channels: { a: { $ref: 'a.json' }, b: { $ref: 'b.json' } } };
  const { schemas } = await checkEdits(
    { 'api.json': api, 'a.json': channel(ORDER), 'b.json': channel(ORDER) },
    { 'b.json': channel(NARROWED) },
  );
  expect(schemas.map(({ pointer }) => pointer)).toEqual(['/channels/a/publish/message', '/channels/b/publish/message']);
});

test('a removed message does not share its name with one that moves up', async () => {
  const api = (...payloads) => version2({ oneOf: payloads.map((payload) => ({ payload })) });
  const { schemas } = await change(api(USER, ORDER), api(NARROWED));
  expect(new Set(schemas.map(({ name }) => name)).size).toBe(2);
});

test('one of several messages that is deleted is not taken for one that is written', async () => {
  const api = (own) => version3({ shop: { user: { payload: USER }, ...own } });
  const [before, after] = [{ order: { payload: ORDER } }, { visit: { payload: objectOf({ page: STRING }) } }].map(api);
  expect(told(await change(before, after))).toEqual(['shop/visit schema-added', 'shop/order schema-removed']);
});

test('messages that become one component are not removed', async () => {
  const api = (m, payloads) => version3({ shop: { m }, outlet: { m } }, payloads);
  const report = await change(api({ payload: ORDER }), api(component('Order'), { Order: ORDER }));
  expect([report.passed, told(report)]).toEqual([true, ['Order schema-renamed']]);
});

test('messages without a name are known by their content', async () => {
  const api = (...payloads) => version2({ oneOf: payloads.map((payload) => ({ payload })) });
  const rules = async (...sides) =>
    findingsOf(await change(...sides))
      .map(({ rule }) => rule)
      .sort();
  expect(await rules(api(ORDER, USER), api(USER, ORDER))).toEqual([]);
  expect(await rules(api(ORDER, USER), api(objectOf({ page: STRING }), USER, NARROWED))).toEqual([
    'schema-added',
    'type-narrowed',
  ]);
});

test('a `$ref` reaches into a schema that names its format', async () => {
  const api = (schema) => ({
    ...version3({ shop: { m: { payload: objectOf({ order: { $ref: '#/components/schemas/Order' } }) } } }),
    components: { schemas: { Order: { schemaFormat: 'application/schema+json;version=draft-07', schema } } },
  });
  expect(told(await change(api(ORDER), api(NARROWED)))).toEqual(['shop/m type-narrowed order.total']);
});

test('a payload file that is excluded is judged through its message alone, with the types of AsyncAPI', async () => {
  const order = (count) => ({ 'order.json': objectOf({ count: { type: 'integer', format: 'int32', ...count } }) });
  const files = {
    'api.json': { asyncapi: '3.0.0', components: { messages: { Order: { payload: { $ref: 'order.json' } } } } },
    '.spark-schema-drift.yml': 'exclude: [order.json]',
    ...order({}),
  };
  expect(told(await checkEdits(files, order({ minimum: 0, maximum: 1000 })))).toEqual([]);
  expect(told(await checkEdits(files, order({ format: 'int64' })))).toEqual(['Order type-widened count']);
});

test.each([
  [
    'joins a choice',
    (Created, Updated) =>
      version2({
        oneOf: [
          { name: 'Created', payload: Created },
          { name: 'Updated', payload: Updated },
        ],
      }),
  ],
  [
    'moves to version 3',
    (Created, Updated) => version3({ shop: { Created: { payload: Created }, Updated: { payload: Updated } } }),
  ],
  [
    'becomes a component',
    (Created, Updated) =>
      version3({ shop: { a: component('Created'), b: component('Updated') } }, { Created, Updated }),
  ],
])('a message is known by its own name when it %s', async (_how, api) => {
  const before = version2({ name: 'Created', payload: ORDER });
  const breaks = async (after) => told(await change(before, after)).filter((line) => /narrowed|removed/.test(line));
  expect(await breaks(api(NARROWED, ORDER))).toEqual([expect.stringMatching(/Created type-narrowed total$/)]);
  const grown = objectOf({ ...ORDER.properties, ...Object.fromEntries([...'abcdef'].map((name) => [name, STRING])) });
  expect(await breaks(api(grown, USER))).toEqual([]);
});

test.each([
  ['nothing', {}],
  ['a message without a payload', { m: {} }],
  ['Avro', { m: { payload: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: {} } } }],
])('a channel that gives up a message for %s is named', async (_what, messages) => {
  const api = (shop) => version3({ shop }, { Order: ORDER });
  const report = await change(api({ m: component('Order') }), api(messages));
  expect(told(report)).toEqual([]);
  expect(report.notices).toContainEqual(expect.stringContaining('`shop` no longer carries `Order`'));
});

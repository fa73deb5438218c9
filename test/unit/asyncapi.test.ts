import { expect, test } from 'vitest';
import { NARROWED, ORDER, told, USER } from '../support/containers.js';
import { checkEdits, findingsOf, objectOf, STRING } from '../support/schemas.js';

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
    ['shop/subscribe type-narrowed total'],
    [expect.stringContaining('`shop/subscribe` now carries `New` in place of `Old`')],
  ]);
});

test.each([
  ['under the same key', { m: component('New') }, 'shop/m'],
  ['under another key', { n: component('New') }, 'shop'],
  ['written in place', { m: { payload: NARROWED } }, 'shop/m'],
])('a switch to a message %s is seen beside one that stays', async (_how, messages, name) => {
  const api = (own) =>
    version3({ shop: { user: component('User'), ...own } }, { Old: ORDER, New: NARROWED, User: USER });
  expect(told(await change(api({ m: component('Old') }), api(messages)))).toEqual([`${name} type-narrowed total`]);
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

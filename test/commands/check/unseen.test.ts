import { describe, expect, test } from 'vitest';
import { CONFIG, NARROWED, ORDER, told } from '../../helpers/containers.js';
import { checkEdits, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const edited = (file, holding, others = {}) =>
  checkEdits({ [file]: holding(ORDER), ...others }, { [file]: holding(NARROWED) });

describe.each([
  ['a map of datasets', (shape) => ({ owner: 'shop', datasets: { orders: { shape } } }), '/datasets/orders/shape'],
  ['a list of topics', (value) => ({ topics: [{ name: 'orders', value }] }), '/topics/0/value'],
  ['JSON text', (schema) => ({ kind: 'Topic', spec: { text: JSON.stringify(schema) } }), '/spec/text'],
])('a changed schema in %s of no known format', (_what, holding, pointer) => {
  test('is named, and the printed line of config checks it', async () => {
    const { notices, passed } = await edited('c.json', holding);
    expect([passed, notices]).toEqual([true, [expect.stringContaining(`c.json#${pointer}`)]]);
    const [line] = /schemas: \[.*\]/.exec(notices[0]);
    const report = await edited('c.json', holding, { [CONFIG]: line });
    expect([report.notices, told(report)]).toEqual([[], [expect.stringContaining('type-narrowed total')]]);
  });

  test('is not named when only something else in the file changes', async () => {
    const report = await checkEdits({ 'c.json': holding(ORDER) }, { 'c.json': { ...holding(ORDER), note: 'x' } });
    expect(report.notices).toEqual([]);
  });

  test('is not named when the file is excluded', async () => {
    expect((await edited('c.json', holding, { [CONFIG]: 'exclude: [c.json]' })).notices).toEqual([]);
  });
});

test.each([
  ['GeoJSON', (n) => ({ features: [{ type: 'Feature', properties: { name: 'x', n }, geometry: null }] })],
  ['a tracked event', (n) => ({ events: [{ type: 'track', properties: { revenue: n, item: { type: 'shoe' } } }] })],
  [
    'an event with a typed payload',
    (n) => ({ name: 'export.done', payload: { type: n > 1 ? 'number' : 'string', format: 'csv' } }),
  ],
  ['nested properties', (n) => ({ event: 'a', properties: { product: { properties: { colour: `c${n}` } } } })],
  ['a search index', (n) => ({ mappings: { properties: { age: { type: n > 1 ? 'string' : 'integer' } } } })],
  ['an example in a document', (n) => ({ name: 'docs', examples: [objectOf({ [`f${n}`]: STRING })] })],
])('%s is not taken for a schema', async (_what, sample) => {
  const { notices, schemas } = await checkEdits({ 'd.json': sample(1) }, { 'd.json': sample(2) });
  expect([notices, schemas]).toEqual([[], []]);
});

test('a message in a file of its own is checked with no config', async () => {
  const report = await edited('messages/order.json', (payload) => ({
    name: 'order',
    contentType: 'application/json',
    payload,
  }));
  expect(told(report)).toEqual(['order type-narrowed total']);
});

describe('a changed file past the size limit', () => {
  const large = (content, mark) => JSON.stringify({ ...content, filler: mark.repeat(17 * 2 ** 20) });

  test('is an error if it may hold schemas', async () => {
    const catalog = { streams: [{ stream: 'order', schema: ORDER }] };
    const { errors } = await checkEdits({ 'c.json': large(catalog, 'a') }, { 'c.json': large(catalog, 'b') });
    expect(errors).toMatchObject([{ file: 'c.json', message: expect.stringContaining('16 MiB') }]);
  });

  test('is only named if it starts like data', async () => {
    const { passed, notices } = await checkEdits(
      { 'c.json': large({ rows: [1] }, 'a') },
      { 'c.json': large({ rows: [1] }, 'b') },
    );
    expect([passed, notices]).toEqual([true, [expect.stringContaining('was not searched')]]);
  });
});

test('a glob that matches nothing is told, though another matches', async () => {
  const overrides = { schemas: ['a.json', 'evnets/**'] };
  const { notices } = await checkEdits({ 'a.json': ORDER }, { 'a.json': NARROWED }, { overrides });
  expect(notices).toEqual([expect.stringContaining('evnets/**')]);
});

test('`./#` leads into the file itself', async () => {
  const holding = (x) => ({ ...objectOf({ n: { $ref: './#/definitions/x' } }), definitions: { x } });
  expect(told(await checkEdits({ 'a.json': holding(LONG) }, { 'a.json': holding(STRING) }))).toEqual([
    'a.json type-changed n',
  ]);
});

test("Airbyte's discover output is read between its log lines", async () => {
  const log = { type: 'LOG', log: { level: 'INFO', message: 'hello' } };
  const holding = (json_schema) =>
    [log, { type: 'CATALOG', catalog: { streams: [{ name: 'order', json_schema }] } }, log]
      .map((line) => JSON.stringify(line))
      .join('\n');
  expect(told(await edited('catalog.json', holding))).toEqual(['order type-narrowed total']);
});

test("a registry's reference is looked for in the context of its subject first", async () => {
  const subject = (name, schema, references = []) => ({
    subject: name,
    version: 1,
    schemaType: 'JSON',
    schema: JSON.stringify(schema),
    references,
  });
  const holding = (inner) => [
    subject('inner', objectOf({ other: STRING })),
    subject(':.prod:inner', inner),
    subject(':.prod:outer', objectOf({ m: { $ref: 'i.json' } }), [{ name: 'i.json', subject: 'inner', version: 1 }]),
  ];
  expect(told(await edited('r.json', holding))).toContain(':.prod:outer type-narrowed m.total');
});

test('a key of its own does not take a message out of the check', async () => {
  const report = await checkEdits(
    { 'm.json': { name: 'order', payload: ORDER } },
    { 'm.json': { name: 'order', owner: 'x', payload: NARROWED } },
  );
  expect(told(report)).toEqual(['order type-narrowed total']);
});

test('a changed file of several documents is named if it seems to hold a schema', async () => {
  const { notices } = await edited('k.yaml', (schema) => `kind: A\n---\nspec:\n  schema: ${JSON.stringify(schema)}\n`);
  expect(notices).toEqual([expect.stringContaining('`k.yaml` seems to hold a schema')]);
});

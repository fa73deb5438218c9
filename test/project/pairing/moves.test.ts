import { expect, test } from 'vitest';
import { NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { brief, checkEdits, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const strings = (names) => Object.fromEntries([...names].map((name) => [name, STRING]));
const replacing = (before, after) =>
  checkEdits(before, { ...Object.fromEntries(Object.keys(before).map((file) => [file, null])), ...after });

test('a file keeps its name before a sibling gets it for its text', async () => {
  expect(
    brief(await replacing({ 'a/order.json': ORDER }, { 'b/order.json': NARROWED, 'b/refund.json': ORDER })),
  ).toEqual(['b/order.json schema-renamed', 'b/order.json type-narrowed total', 'b/refund.json schema-added']);
});

test('a version is no name without its folder', async () => {
  const report = await replacing(
    { 'a/1-0-0': ORDER },
    { 'b/1-0-0': objectOf({ id: STRING, z: LONG }), 'c/x.json': ORDER },
  );
  expect(brief(report)).toEqual(['b/1-0-0 schema-added', 'c/x.json schema-renamed']);
});

test('a schema is not taken for the envelope that is extracted from it', async () => {
  const event = { allOf: [{ $ref: 'envelope.json' }, objectOf({ total: LONG, ...strings('xy') })] };
  const report = await replacing(
    { 'order.json': objectOf({ ...strings('abcdefgh'), total: LONG }) },
    { 'sale.json': event, 'envelope.json': objectOf(strings('abcdefgh')) },
  );
  expect([report.passed, report.schemas.at(-1)]).toMatchObject([true, { file: 'sale.json', previous: 'order.json' }]);
});

test('a file that is split into versions becomes the one that keeps its columns', async () => {
  const report = await replacing(
    { 'o.json': { $id: '/o', ...ORDER } },
    { 'v1/o.json': { $id: '/v1/o', ...ORDER }, 'v2/o.json': { $id: '/o', ...NARROWED } },
  );
  expect(report).toMatchObject({ passed: true, schemas: [{ previous: 'o.json' }, { previous: 'v1/o.json' }] });
});

test("Iglu's `self` follows a schema without columns to any name", async () => {
  const schema = (name, more = {}) => ({
    $schema: 'http://json-schema.org/draft-04/schema#',
    self: { vendor: 'v', name, version: '1-0-0' },
    type: 'object',
    ...more,
  });
  const report = await replacing(
    { 'a/1-0-0': schema('a'), 'b/1-0-0': schema('b') },
    { 'x.json': schema('b', { $comment: '' }), 'y.json': schema('a', { $comment: '' }) },
  );
  expect(report.schemas.map(({ previous }) => previous)).toEqual(['b/1-0-0', 'a/1-0-0']);
});

test('two schemas without columns are not alike', async () => {
  const report = await replacing({ 'a.schema.json': { type: 'object' } }, { 'b.schema.json': { type: 'object' } });
  expect(brief(report)).toEqual(['a.schema.json schema-removed', 'b.schema.json schema-added']);
});

test('a stream that gains a namespace keeps its name', async () => {
  const catalog = (namespace, u, v) => ({
    'c.json': { streams: Object.entries({ u, v }).map(([name, json_schema]) => ({ name, namespace, json_schema })) },
  });
  expect(told(await checkEdits(catalog(undefined, ORDER, NARROWED), catalog('p', NARROWED, ORDER)))).toContain(
    'p.u type-narrowed total',
  );
});

test('a channel is followed into another file', async () => {
  const api = (messages) => ({
    asyncapi: '3.0.0',
    channels: Object.fromEntries(
      Object.entries(messages).map(([channel, name]) => [
        channel,
        { messages: { m: { $ref: `#/components/messages/${name}` } } },
      ]),
    ),
    components: { messages: { Old: { payload: ORDER }, New: { payload: NARROWED }, User: { payload: USER } } },
  });
  const report = await checkEdits(
    { 'a.json': api({ shop: 'Old', crm: 'User' }) },
    { 'a.json': api({ crm: 'User' }), 'b.json': api({ shop: 'New' }) },
  );
  expect(told(report)).toContain('New type-narrowed total');
});

test.each([
  ['an untyped map', { additionalProperties: { $ref: '#/$defs/A' } }],
  ['a `not`', { ...USER, not: { $ref: '#/$defs/A' } }],
])('a definition that only %s refers to is checked by itself', async (_what, M) => {
  const bundle = (A) => ({ 'm.schema.json': { $defs: { A, M } } });
  expect(told(await checkEdits(bundle(ORDER), bundle(NARROWED)))).toEqual(['A type-narrowed total']);
});

test('the properties beside a root `$ref` do not go unseen with it', async () => {
  const $defs = { A: ORDER };
  expect(
    (await checkEdits({ 'm.json': { $ref: '#/$defs/A', properties: strings('z'), $defs } }, { 'm.json': { $defs } }))
      .passed,
  ).toBe(false);
});

test('hundreds of files with one name and one `$id` are each paired with their own', async () => {
  const files = (folder, more) =>
    Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [
        `${folder}/t${index}/event.json`,
        { $id: '/event', ...objectOf({ id: STRING }), ...more },
      ]),
    );
  const { schemas } = await replacing(files('a'), files('b', { $comment: 'moved' }));
  expect(schemas.filter(({ file, previous }) => file.slice(1) === previous?.slice(1))).toHaveLength(200);
});

test.each([
  ['a/order.v1.json', NARROWED],
  ['b/order.json', objectOf({ data: ORDER })],
])('a copy of the old text does not hide that the schema is now %s', async (file, schema) => {
  expect((await replacing({ 'a/order.json': ORDER }, { [file]: schema, 'b/refund.json': ORDER })).passed).toBe(false);
});

import { expect, test } from 'vitest';
import { CONFIG, NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { asText, checkEdits, findingsOf, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const inline = (schema) => ({ type: 'InlineSchemaLoader', schema });
const manifest = (streams, definitions = {}) => ({ type: 'DeclarativeSource', definitions, streams });
const change = async (before, after) => told(await checkEdits({ 'manifest.yaml': before }, { 'manifest.yaml': after }));

test.each([
  ['a loader that is defined apart', (schema) => [{ schema_loader: '#/definitions/l' }, { l: inline(schema) }]],
  [
    'a stream that it inherits from',
    (schema) => [{ $ref: '#/definitions/s' }, { s: { schema_loader: inline(schema) } }],
  ],
  [
    'an override of a loader',
    (schema) => [{ schema_loader: { $ref: '#/definitions/l', schema } }, { l: inline(USER) }],
  ],
  ['a delegate', (schema) => [{ full_refresh_stream: { schema_loader: inline(schema) } }]],
  ['a list of loaders', (schema) => [{ schema_loader: [{ type: 'DynamicSchemaLoader' }, inline(schema)] }]],
  ['a condition', (schema) => [{ streams: [{ $parameters: { name: 'orders' }, schema_loader: inline(schema) }] }]],
])('a stream gets its schema through %s', async (_way, parts) => {
  const [before, after] = [ORDER, NARROWED]
    .map(parts)
    .map(([own, rest]) => manifest([{ name: 'orders', ...own }], rest));
  expect(await change(before, after)).toEqual(['orders type-narrowed total']);
});

test('a stream that turns to another loader has the two schemas compared', async () => {
  const using = (key) =>
    manifest([{ name: 'orders', schema_loader: { $ref: `#/definitions/${key}` } }], {
      a: inline(ORDER),
      b: inline(NARROWED),
    });
  expect(await change(using('a'), using('b'))).toEqual(['orders type-narrowed total']);
});

test('streams that start to share a loader are all still there', async () => {
  const streams = (schema_loader) => ['orders', 'drafts'].map((name) => ({ name, schema_loader }));
  expect(
    await change(manifest(streams(inline(ORDER))), manifest(streams('#/definitions/l'), { l: inline(ORDER) })),
  ).toEqual([]);
});

test('a stream that is defined but no longer offered is removed', async () => {
  const definitions = { orders: { schema_loader: inline(ORDER) } };
  expect(await change(manifest(['#/definitions/orders'], definitions), manifest([], definitions))).toEqual([
    'orders schema-removed',
  ]);
});

test('references that go round in a circle end', async () => {
  const circle = (schema) =>
    manifest(['#/definitions/a'], {
      a: { $ref: '#/definitions/b', streams: '#/streams' },
      b: { $ref: '#/definitions/a', schema_loader: inline(schema) },
    });
  expect(await change(circle(ORDER), circle(NARROWED))).toEqual(['a type-narrowed total']);
});

test('a bare string inside a schema is a reference, and a change of it is told at its line', async () => {
  const using = (key, a) =>
    manifest([{ name: 'orders', schema_loader: inline(objectOf({ order: `#/definitions/${key}` })) }], { a, b: USER });
  expect(await change(using('a', ORDER), using('a', NARROWED))).toEqual(['orders type-narrowed order.total']);
  const broken = using('typo', ORDER);
  const [{ rule, cause }] = findingsOf(
    await checkEdits({ 'manifest.yaml': using('a', ORDER) }, { 'manifest.yaml': broken }),
  );
  expect([rule, asText(broken).split('\n')[cause.line - 1]]).toEqual(['ref-broken', expect.stringContaining('typo')]);
});

test('keys beside a $ref replace those of its target, and a cause is told where it is written', async () => {
  const using = (base, own) =>
    manifest([{ name: 'orders', schema_loader: inline({ $ref: '#/definitions/base', ...own }) }], { base });
  expect(await change(using(ORDER, {}), using(ORDER, objectOf({ id: STRING, total: LONG })))).toEqual([
    'orders field-removed note',
  ]);
  const extended = { properties: { $ref: '#/definitions/base/properties', email: STRING } };
  expect(await change(using(ORDER, extended), using(ORDER, {}))).toEqual(['orders field-removed email']);
  const narrowed = using(NARROWED, extended);
  const [{ cause }] = findingsOf(
    await checkEdits({ 'manifest.yaml': using(ORDER, extended) }, { 'manifest.yaml': narrowed }),
  );
  expect(asText(narrowed).split('\n')[cause.line - 1]).toContain('maximum');
});

test('inheritance that doubles at each level ends', async () => {
  const level = (index) => ({ $ref: `#/definitions/d${index + 1}`, title: 'more' });
  const definitions = Object.fromEntries(
    Array.from({ length: 60 }, (_, index) => [`d${index}`, objectOf({ a: level(index), b: level(index) })]),
  );
  const using = (total) =>
    manifest([{ name: 'orders', schema_loader: inline(objectOf({ total, tree: level(-1) })) }], definitions);
  expect(await change(using(LONG), using(STRING))).toEqual(['orders type-changed total']);
});

test('a schema that streams share can be excluded where it stands', async () => {
  const streams = ['orders', 'drafts'].map((name) => ({ name, schema_loader: inline('#/definitions/s') }));
  const files = { 'manifest.yaml': manifest(streams, { s: ORDER }) };
  const edits = { 'manifest.yaml': manifest(streams, { s: NARROWED }) };
  expect(told(await checkEdits(files, edits))).toEqual(['orders type-narrowed total', 'drafts type-narrowed total']);
  expect(told(await checkEdits({ ...files, [CONFIG]: 'exclude: ["manifest.yaml#/definitions/s"]' }, edits))).toEqual(
    [],
  );
});

test('a schema that moves in from a plain file is not said to have gained its `airbyte_type`', async () => {
  const schema = objectOf({ total: { type: 'number', airbyte_type: 'integer' } });
  const report = await checkEdits(
    { 'orders.json': schema },
    { 'orders.json': null, 'manifest.yaml': manifest([{ name: 'orders', schema_loader: inline(schema) }]) },
  );
  expect(findingsOf(report).find(({ column }) => column === 'total')?.cause).toMatchObject({
    file: 'manifest.yaml',
    text: expect.stringMatching(/format .*`airbyte_type`/),
  });
});

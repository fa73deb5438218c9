import { expect, test } from 'vitest';
import { diffSchemas, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const pinned = (schema, type) => objectOf({ a: { ...schema, 'x-spark-type': type } });
const under = (type, before, after) =>
  findingsOf(diffSchemas(pinned(before, type), pinned(after, type))).map(({ rule, level }) => `${level} ${rule}`);
const listOf = (items) => ({ type: 'array', items });

test.each([
  ['bigint', LONG, STRING],
  ['bigint', LONG, { type: 'number' }],
  ['bigint', LONG, { type: ['integer', 'boolean'] }],
  ['int', INT, { type: 'integer', maximum: 2 ** 40 }],
  ['boolean', { type: 'boolean' }, LONG],
  ['bigint', LONG, {}],
  ['tinyint', { enum: [1, 2] }, { enum: [1, 2, 300] }],
  ['decimal(4,2)', { type: 'number', maximum: 99 }, { type: 'number', maximum: 1e9 }],
  ['decimal(10,2)', { type: 'number' }, { enum: ['low', 'high'] }],
  ['date', { type: 'string', format: 'date' }, STRING],
  ['array<bigint>', listOf(LONG), listOf(STRING)],
  ['array<bigint>', listOf(LONG), LONG],
  ['struct<n:bigint>', objectOf({ n: LONG }), objectOf({ n: STRING })],
  ['map<string,bigint>', { additionalProperties: LONG }, { additionalProperties: objectOf({ n: LONG }) }],
])('under the pin %s, %j to %j is a mismatch', (type, before, after) => {
  expect(under(type, before, after)).toEqual(['breaking pin-mismatch']);
});

test.each([
  ['decimal(12,2)', { type: 'number' }, STRING],
  ['decimal(12,2)', LONG, { type: 'number' }],
  ['bigint', LONG, INT],
  ['array<double>', listOf(LONG), listOf({ type: 'number' })],
  ['timestamp', { type: 'string', format: 'date-time' }, { type: 'string', pattern: '^2.*Z$' }],
  ['double', LONG, { type: 'number' }],
  ['string', LONG, { type: 'boolean' }],
  ['bigint', STRING, { type: 'string', maxLength: 5 }],
])('the pin %s takes %j to %j quietly', (type, before, after) => {
  expect(under(type, before, after)).toEqual([]);
});

test('a field that goes from under a pinned struct is told', () => {
  expect(under('struct<n:bigint,m:bigint>', objectOf({ n: LONG, m: LONG }), objectOf({ n: LONG }))).toEqual([
    'warning fallback-shape-changed',
  ]);
});

test('a pin that comes with the edit that it would hide is a mismatch', () => {
  const [{ rule }] = findingsOf(diffSchemas(objectOf({ a: LONG }), pinned(STRING, 'bigint')));
  expect(rule).toBe('pin-mismatch');
});

test('a rule of the config file hides nothing either, and takes text that it always took', () => {
  const as = (type) => objectOf({ a: { type, format: 'int64' } });
  const rulesOf = (before, after) =>
    findingsOf(diffSchemas(before, after, { formats: { int64: 'bigint' } })).map(({ rule }) => rule);
  expect(rulesOf(as('integer'), as('boolean'))).toEqual(['pin-mismatch']);
  expect(rulesOf(objectOf({ b: LONG }), objectOf({ b: LONG, ...as('string').properties }))).toEqual(['field-added']);
});

test.each([
  ['tinyint', { type: 'integer', enum: [1] }, { type: 'integer', enum: [1, 300] }, false],
  ['tinyint', { type: 'integer', const: 1 }, { type: 'integer', const: 300 }, false],
  [
    'decimal(20,0)',
    { type: 'integer', minimum: 0, maximum: 100 },
    { type: 'integer', minimum: 0, maximum: 1e30 },
    false,
  ],
  ['decimal(5,2)', { enum: [1.5] }, { enum: [1.5, 999.5] }, true],
  ['decimal(5,2)', { enum: [1.5] }, { enum: [1.5, 1000] }, false],
])('under the pin %s, %j → %j passes: %s', (pin, before, after, passes) => {
  const [old, next] = [before, after].map((schema) => objectOf({ n: { ...schema, 'x-spark-type': pin } }));
  expect(diffSchemas(old, next).passed).toBe(passes);
});

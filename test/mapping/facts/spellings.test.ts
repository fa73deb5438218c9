import { expect, test } from 'vitest';
import { diffSchemas, findingsOf, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const changes = (before, after) =>
  findingsOf(diffSchemas(objectOf({ a: before }), objectOf({ a: after }))).map(({ rule, level }) => `${level} ${rule}`);
const object = (keywords) => ({ type: 'object', ...keywords });
const array = (keywords) => ({ type: 'array', ...keywords });
const orText = (schema) => ({ anyOf: [schema, STRING] });

test.each([
  [object({ additionalProperties: LONG }), object({ unevaluatedProperties: LONG })],
  [array({ items: LONG }), array({ unevaluatedItems: LONG })],
  [object({ additionalProperties: true }), object({ additionalProperties: {} })],
  [object({ additionalProperties: true }), object({ additionalProperties: { description: 'Anything.' } })],
  [array({ prefixItems: [LONG, STRING], items: false }), array({ prefixItems: [LONG, STRING], items: { not: {} } })],
  [objectOf({ n: LONG, x: false }), objectOf({ n: LONG, x: { not: {} } })],
])('%j and %j are one thing', (first, second) => {
  expect([changes(first, second), changes(second, first)]).toEqual([[], []]);
});

test.each([
  [object({ unevaluatedProperties: LONG }), object({ unevaluatedProperties: STRING }), 'breaking type-changed'],
  [array({ unevaluatedItems: LONG }), array({ unevaluatedItems: STRING }), 'breaking type-changed'],
  [orText(objectOf({ n: LONG })), orText(objectOf({ n: { type: 'number' } })), 'warning fallback-shape-changed'],
  [
    orText(object({ patternProperties: { '^a': LONG, '^b': STRING } })),
    orText(object({ patternProperties: { '^a': STRING, '^b': LONG } })),
    'warning fallback-shape-changed',
  ],
])('%j to %j is seen', (before, after, expected) => {
  expect(changes(before, after)).toContain(expected);
});

test.each([array({}), array({ items: {} }), array({ items: true })])(
  'typing the elements of %j as text breaks nothing',
  (before) => {
    expect(changes(before, array({ items: STRING })).filter((change) => change.startsWith('breaking'))).toEqual([]);
  },
);

test.each(['singer.decimal', 'integer', 'number', 'int128', 'decimal'])(
  'the format %s on a string is a hint',
  (format) => {
    expect(changes(STRING, { ...STRING, format })).toEqual(['warning hint-ignored']);
  },
);

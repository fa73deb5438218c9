import { expect, test } from 'vitest';
import { diffSchemas, findingsOf, LONG, objectOf, STRING } from '../helpers/schemas.js';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const FLAWED = { ...STRING, minLength: -1 };
const BELOW_TEN = { ...LONG, maximum: 10, exclusiveMaximum: true };

function newFlaws(before, after) {
  return findingsOf(diffSchemas(before, after))
    .filter(({ rule }) => rule === 'schema-invalid')
    .map(({ message }) => message.split('`')[1]);
}

test.each([
  ['in text that both sides share', objectOf({ a: FLAWED, b: LONG })],
  ['beside an edit', objectOf({ a: { ...FLAWED, title: 'A' } })],
  ['that moved', { ...objectOf({ a: { $ref: '#/definitions/a' } }), definitions: { a: FLAWED } }],
])('an old flaw %s is not new', (_where, after) => {
  expect(newFlaws(objectOf({ a: FLAWED }), after)).toEqual([]);
});

test.each([
  ['a new property', objectOf({ a: FLAWED, b: FLAWED }), '/properties/b/minLength'],
  [
    'a definition that nothing uses',
    { ...objectOf({ a: FLAWED }), definitions: { b: FLAWED } },
    '/definitions/b/minLength',
  ],
  ['a branch', { ...objectOf({ a: FLAWED }), allOf: [{}, { minLength: -1 }] }, '/allOf/1/minLength'],
  ['a property named `__proto__`', objectOf({ a: FLAWED, ['__proto__']: FLAWED }), '/properties/__proto__/minLength'],
])('a copy of an old flaw in %s is new', (_where, after, pointer) => {
  expect(newFlaws(objectOf({ a: FLAWED }), after)).toEqual([pointer]);
});

test('another draft makes a flaw of text that did not change', () => {
  const [before, after] = [DRAFT_04, DRAFT_07].map(($schema) => ({ $schema, ...objectOf({ a: BELOW_TEN }) }));
  expect(newFlaws(before, after)).toEqual(['/properties/a/exclusiveMaximum']);
});

test('a new keyword finds the old one that it needs', () => {
  const withA = (a) => ({ $schema: DRAFT_04, ...objectOf({ a }) });
  expect(newFlaws(withA({ ...LONG, maximum: 10 }), withA(BELOW_TEN))).toEqual([]);
  expect(newFlaws(withA(BELOW_TEN), withA({ ...LONG, exclusiveMaximum: true }))).toEqual(['/properties/a']);
});

test('a new item is held against the old items of its list', () => {
  const withValues = (...values) => objectOf({ a: { enum: values } });
  expect(newFlaws(withValues({ n: [1] }), withValues({ n: [1] }, { n: [1] }))).toEqual(['/properties/a/enum']);
});

test('an old flaw in a property does not hide a new one in its object', () => {
  const before = { $schema: DRAFT_04, ...objectOf({ order: objectOf({ a: FLAWED }) }) };
  const after = { $schema: DRAFT_04, ...objectOf({ order: { ...objectOf({ a: FLAWED }), exclusiveMaximum: true } }) };
  expect(newFlaws(before, after)).toEqual(['/properties/order']);
});

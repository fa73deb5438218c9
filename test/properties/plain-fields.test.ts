import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brief, checkEdits, diffSchemas, findingsOf, INT, LONG, objectOf, STRING } from '../support/schemas.js';
import { eventSchema, SEEDED } from './arbitraries.js';
import { everywhere, withOneReplaced } from './editing.js';

const rules = (report) => findingsOf(report).map(({ rule, column }) => `${rule} ${column}`);

test('passing over untouched fields changes no report', () => {
  // An `if` with no `then` changes no type, but its schema is mapped and compared in full.
  const inFull = (schema) => everywhere(schema, (subschema) => ({ ...subschema, if: true }));
  const told = (report) => [report.bump, findingsOf(report).map(({ fingerprint, level }) => fingerprint + level)];
  const holds = (before, index, donor) => {
    const after = withOneReplaced(before, index, donor);
    const options = { targets: ['spark', 'delta', 'monetdb'] };
    expect(told(diffSchemas(before, after, options))).toEqual(
      told(diffSchemas(inFull(before), inFull(after), options)),
    );
  };
  fc.assert(fc.property(eventSchema, fc.nat(6), eventSchema, holds), SEEDED);
});

test.each([
  ['9223372036854775807', '9223372036854775808', 'integer-overflow n'],
  ['127', '127.99999999999999999', undefined],
  ['127.99999999999999999', '128', 'type-widened n'],
  ['12799999999999999999e-17', '128', 'type-widened n'],
])('a maximum that goes from %s to %s is compared by its digits', (from, to, finding) => {
  const withMaximum = (digits) => `{"properties": {"n": {"type": "integer", "minimum": 0, "maximum": ${digits}}}}`;
  expect(rules(diffSchemas(withMaximum(from), withMaximum(to)))).toEqual(finding ? [finding] : []);
});

test('the order of numeric keys counts, though JavaScript forgets it', () => {
  const nested = (first, second) => `{"properties": {"o": {"properties": {"${first}": {}, "${second}": {}}}}}`;
  expect(rules(diffSchemas(nested(1, 2), nested(2, 1)))).toEqual(['fields-reordered o']);
});

test('an untouched field changes when it becomes required', () => {
  expect(rules(diffSchemas(objectOf({ a: STRING }), objectOf({ a: STRING }, ['a'])))).toEqual([
    'nullability-tightened a',
  ]);
});

test('an untouched field changes with the options', async () => {
  const report = await checkEdits({ 'a.json': objectOf({ n: INT }) }, { '.spark-schema-drift.yml': 'integers: long' });
  expect(brief(report)).toEqual(['a.json type-widened n']);
});

test.each([
  { type: 'int' },
  { type: [] },
  { type: 'array', items: { type: ['string', 'text'] } },
  { type: 'array', items: 5 },
  { type: 'object', properties: [] },
  { type: 'object', properties: { inner: 'string' } },
  { type: 'object', additionalProperties: { 'x-spark-type': 'nonsense' } },
  { allOf: {} },
])('an untouched field that cannot be mapped is still an error: %j', async (broken) => {
  const [before, after] = [LONG, INT].map((n) => ({ 'a.schema.json': objectOf({ broken, n }) }));
  expect((await checkEdits(before, after)).errors).toMatchObject([{ file: 'a.schema.json' }]);
});

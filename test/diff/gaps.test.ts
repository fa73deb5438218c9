import { describe, expect, test } from 'vitest';
import { brief, checkEdits, diffSchemas, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const STAMP = objectOf({ by: STRING, meta: objectOf({ at: LONG }, ['at']) }, ['by']);
const OWN = objectOf({ n: LONG, meta: objectOf({ note: STRING }) });
const USES = {
  'a property': ($ref) => objectOf({ n: LONG, stamp: { $ref } }, ['stamp']),
  'an allOf': ($ref) => ({ allOf: [{ $ref }, OWN] }),
  items: ($ref) => objectOf({ stamps: { type: 'array', items: { $ref } } }),
  'a nullable union': ($ref) => objectOf({ stamp: { anyOf: [{ $ref }, { type: 'null' }] } }),
  'a union at the root': ($ref) => ({ oneOf: [{ $ref }, OWN] }),
  'a branch beside properties': ($ref) => ({ ...OWN, oneOf: [{ $ref }, STAMP] }),
  'a fallback': ($ref) => objectOf({ body: { anyOf: [STRING, objectOf({ stamp: { $ref } })] } }),
  'two columns': ($ref) => ({
    ...objectOf({ a: { $ref: '#/$defs/s' }, b: { $ref: '#/$defs/s' } }),
    $defs: { s: { $ref } },
  }),
};
const inEvent = (report) => report.schemas.find(({ file }) => file === 'event.schema.json').findings;

describe.each(Object.entries(USES))('a $ref in %s', (_name, use) => {
  const change = (from, to, edits = {}, stamp = STAMP) =>
    checkEdits({ 'event.schema.json': use(from), 'stamp.json': stamp }, { 'event.schema.json': use(to), ...edits });
  const ID = 'https://example.com/1/stamp';

  test('that is repaired passes, and the report says what it could not compare', async () => {
    const report = await change('stmap.json', 'stamp.json');
    expect(inEvent(report)).toEqual([]);
    expect(report.notices).toEqual([expect.stringContaining('stmap.json')]);
  });

  test.each(['stmap.json', 'stamp.json#/nowhere', `${ID}#/nowhere`])(
    'that is broken to %s is one break',
    async (to) => {
      expect(inEvent(await change('stamp.json', to, {}, { $id: ID, ...STAMP }))).toMatchObject([
        { rule: 'ref-broken', level: 'breaking', message: expect.stringContaining(to) },
      ]);
    },
  );

  test.each(['stamp.json', ID])('to %s breaks when its target is deleted', async (ref) => {
    const report = await change(ref, ref, { 'stamp.json': null }, { $id: ID, ...STAMP });
    expect(inEvent(report)).toMatchObject([{ rule: 'ref-broken' }]);
  });

  test.each(['stamp.json', 'v2/stamp.json'])('to an $id that moves on in %s is a warning', async (file) => {
    const edits = { 'stamp.json': null, [file]: { $id: 'https://example.com/2/stamp', ...STAMP } };
    expect(inEvent(await change(ID, ID, edits, { $id: ID, ...STAMP }))).toMatchObject([
      { rule: 'ref-unresolved', level: 'warning', message: expect.stringMatching(/1\/stamp` moved to `.*2\/stamp`/) },
    ]);
  });
});

test('what a schema declares itself is still judged beside a lost $ref', async () => {
  const event = (own) => ({ allOf: [{ $ref: 'urn:stamp:1' }, objectOf(own)] });
  const report = await checkEdits(
    { 'event.json': event({ n: LONG, gone: STRING }), 'stamp.json': { $id: 'urn:stamp:1', ...STAMP } },
    { 'event.json': event({ n: INT }), 'stamp.json': { $id: 'urn:stamp:2', ...STAMP } },
  );
  expect(brief(report)).toEqual([
    'event.json ref-unresolved',
    'event.json field-removed gone',
    'event.json type-narrowed n',
  ]);
});

test('a $ref that is unresolved on both sides excuses nothing', () => {
  const event = (own) => ({ allOf: [{ $ref: 'https://example.com/far' }, objectOf(own)] });
  expect(brief(diffSchemas(event({ n: LONG, m: LONG }), event({ n: LONG })))).toEqual(['schema field-removed m']);
});

test('a field that becomes required while its $ref is repaired is still tightened', () => {
  const [before, after] = [objectOf({ a: { $ref: '#/x' } }), objectOf({ a: LONG }, ['a'])];
  expect(brief(diffSchemas(before, after))).toEqual(['schema nullability-tightened a']);
});

test('repairing a contradiction passes, and bringing one in does not', () => {
  const event = (extra) => ({ ...objectOf({ a: { ...extra, $ref: '#/$defs/a' } }, ['a']), $defs: { a: STAMP } });
  expect(brief(diffSchemas(event({ type: 'array' }), event({})))).toEqual([]);
  expect(brief(diffSchemas(event({}), event({ type: 'array' })))).toEqual(['schema became-fallback a']);
});

test('moving misplaced properties into `properties` repairs an object that no value fitted', () => {
  const closed = { type: 'object', required: ['n'], additionalProperties: false };
  expect(brief(diffSchemas({ ...closed, n: LONG }, { ...closed, properties: { n: LONG } }))).toEqual([]);
});

describe('a flaw', () => {
  test('that the change brings in is an error with a hint', () => {
    expect(diffSchemas(objectOf({ at: STRING }), objectOf({ at: { type: 'Date' } })).errors).toMatchObject([
      { line: 5, message: expect.stringContaining('"format": "date-time"') },
    ]);
  });

  test('inside a fallback is an error too', () => {
    const after = objectOf({ a: { anyOf: [STRING, objectOf({ b: { type: 'int' } })] } });
    expect(diffSchemas(objectOf({ z: LONG }), after).errors).toHaveLength(1);
  });

  test('behind a new $ref is told at that $ref', async () => {
    const files = { 'bike.json': { $id: 'bike', ...OWN }, 'garage.json': objectOf({ n: LONG }) };
    const report = await checkEdits(files, { 'garage.json': objectOf({ bike: objectOf({ $ref: 'bike.json' }) }) });
    expect(report.errors).toMatchObject([
      { file: 'garage.json', line: 7, message: expect.stringContaining('bike.json:2') },
    ]);
  });

  test('that the base had leaves the rest to be checked, and its repair passes', () => {
    const event = (at, n) => objectOf({ at, n }, ['at']);
    const report = diffSchemas(event({ type: 'Date' }, LONG), event({ type: 'Date' }, INT));
    expect([report.errors, brief(report)]).toEqual([[], ['schema type-narrowed n']]);
    expect(diffSchemas(event({ type: 'int' }, LONG), event(LONG, LONG))).toMatchObject({
      passed: true,
      notices: [expect.stringContaining('unknown type')],
    });
  });
});

test.each([
  ['oneof', 'oneOf', { type: 'number' }, { oneof: [{ type: 'number' }, { type: 'null' }] }],
  ['$anyOf', 'anyOf', { type: 'number' }, { $anyOf: [{ type: 'number' }] }],
  ['maximun', 'maximum', INT, { type: 'integer', minimum: 0, maximun: 1000000 }],
  ['propertes', 'properties', OWN, { type: 'object', propertes: OWN.properties }],
  ['requried', 'required', STAMP, { ...objectOf(STAMP.properties), requried: ['by'] }],
])('the cause is the misspelt %s', (written, meant, before, after) => {
  expect(findingsOf(diffSchemas(objectOf({ a: before }), objectOf({ a: after })))).toMatchObject([
    { cause: { pointer: `/properties/a/${written}`, text: expect.stringContaining(`\`${meant}\``) } },
  ]);
});

test('a foreign key that is near no keyword is not blamed', () => {
  const [{ cause }] = findingsOf(diffSchemas(objectOf({ a: LONG }), objectOf({ a: { owner: 'shop' } })));
  expect(cause.text).toBe('`type: "integer"` removed');
});

test.each([
  [
    { rule: 'fallback-shape-changed', column: 'a' },
    { anyOf: [{ const: 1 }, { const: 2 }] },
    { anyOf: [{ const: 'x' }, { const: 'y' }] },
  ],
  [{ rule: 'became-fallback', column: 'a' }, LONG, { anyOf: [{ const: 'x' }, { const: 'y' }] }],
  [
    { rule: 'type-narrowed', column: 'a.col2' },
    { items: [LONG, LONG], maxItems: 2 },
    { items: [INT, INT], maxItems: 2 },
  ],
  [{ rule: 'became-fallback', column: 'a' }, OWN, { $ref: '#/nowhere' }],
])('the waiver %j of release 0.1 still accepts its change', (waiver, before, after) => {
  const accept = [{ file: 'schema', reason: 'meant', ...waiver }];
  const report = diffSchemas(objectOf({ a: before }), objectOf({ a: after }), { accept });
  expect(report.summary).toMatchObject({ breaking: 0, accepted: 1 });
});

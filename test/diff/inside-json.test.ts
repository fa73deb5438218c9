import { expect, test } from 'vitest';
import { diffSchemas, findingsOf, LONG, objectOf, STRING } from '../helpers/schemas.js';

const NUMBER = { type: 'number' };
const inColumn = (before, after, $defs = {}, newDefs = $defs) =>
  findingsOf(diffSchemas({ ...objectOf({ a: before }), $defs }, { ...objectOf({ a: after }), $defs: newDefs }));
const places = (findings) => findings.map(({ rule, inside }) => inside ?? rule);
const tagged = (tag, properties) => objectOf({ kind: tag, ...properties });

test.each([
  ['const', (name) => ({ const: name })],
  ['a one-value enum', (name) => ({ type: 'string', enum: [name] })],
])('members are matched by %s, in any order', (_name, tag) => {
  const [card, bank] = ['card', 'bank'].map((name) => (amount) => tagged(tag(name), { amount }));
  const findings = inColumn({ oneOf: [card(NUMBER), bank(NUMBER)] }, { oneOf: [bank(NUMBER), card(STRING)] });
  expect(findings).toMatchObject([
    {
      level: 'warning',
      inside: '`$.amount` in `card`',
      cause: { pointer: '/properties/a/oneOf/1/properties/amount/type' },
    },
  ]);
  expect(findings[0].message).toContain('`$.amount` in `card` changes from number to string');
});

test('members are matched by `discriminator`, and else by $ref', () => {
  const union = (first, second, mapping) => ({
    oneOf: [{ $ref: `#/$defs/${first}` }, { $ref: `#/$defs/${second}` }],
    discriminator: { propertyName: 'kind', mapping },
  });
  const [wide, thin] = [objectOf({ x: LONG, y: LONG }), objectOf({ x: LONG })];
  const $defs = { Cat: wide, Dog: thin };
  expect(places(inColumn(union('Cat', 'Dog'), union('Dog', 'Cat'), $defs, { Cat: thin, Dog: wide }))).toEqual([
    '`$.y` in `Cat`',
  ]);
  const [before, after] = [
    union('Cat', 'Dog', { cat: '#/$defs/Cat', dog: '#/$defs/Dog' }),
    union('A', 'B', { cat: '#/$defs/B', dog: '#/$defs/A' }),
  ];
  expect(places(inColumn(before, after, $defs, { A: wide, B: thin }))).toEqual(['`$.y` in `cat`']);
});

test('members without a name are matched by likeness', () => {
  const [point, label] = [(z) => objectOf({ x: LONG, y: LONG, z }), (z) => objectOf({ text: STRING, font: STRING, z })];
  expect(
    inColumn(
      { anyOf: [point(LONG), label(STRING)] },
      {
        anyOf: [
          { ...label(STRING), title: 'L' },
          { ...point(LONG), title: 'P' },
        ],
      },
    ),
  ).toEqual([]);
  expect(places(inColumn({ anyOf: [point(LONG), label(STRING)] }, { anyOf: [label(STRING), point(STRING)] }))).toEqual([
    '`$.z`',
  ]);
});

test('a member that is gone is one finding, and two that are merged are none', () => {
  const member = (kind) => tagged(kind, { x: LONG, y: LONG });
  const before = { anyOf: [STRING, member({ const: 'a' }), member({ const: 'b' })] };
  expect(inColumn(before, { anyOf: [STRING, member({ const: 'a' })] })).toMatchObject([
    {
      message: expect.stringContaining('the member `b` of the union is gone'),
      cause: { side: 'base', pointer: '/properties/a/anyOf/2' },
    },
  ]);
  expect(inColumn(before, { anyOf: [STRING, member({ enum: ['a', 'b'] })] })).toEqual([]);
});

test('every hidden change is told, each with a fingerprint of its own', () => {
  const body = (properties) => ({ anyOf: [STRING, objectOf(properties)] });
  const findings = inColumn(
    body({ x: LONG, y: LONG, list: { items: objectOf({ z: LONG }) } }),
    body({ x: STRING, list: { items: objectOf({ z: { type: 'boolean' } }) } }),
  );
  expect(places(findings)).toEqual(['`$.x`', '`$.y`', '`$.list[*].z`']);
  expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(3);
});

test('what all members inherit is one change', () => {
  const union = (base) => ({
    anyOf: [STRING, { ...objectOf(base), oneOf: ['a', 'b'].map((name) => tagged({ const: name }, {})) }],
  });
  expect(places(inColumn(union({ id: LONG, n: LONG }), union({ id: LONG })))).toEqual(['`$.n`']);
});

test('a `contentSchema` is looked into', () => {
  const text = (properties) => ({ ...STRING, contentSchema: objectOf(properties) });
  const findings = inColumn(text({ city: STRING, zip: STRING }), text({ city: STRING }));
  expect(places(findings)).toEqual(['`$.zip`']);
  expect(findings[0].advice.at(-1).sql).toContain("get_json_object(a, '$.zip')");
  expect(inColumn(STRING, text({ city: STRING }))).toEqual([]);
});

test.each([
  [
    { additionalProperties: LONG },
    { additionalProperties: STRING },
    /`additionalProperties`.* no column.*from integer to string/,
  ],
  [{ additionalProperties: LONG }, { additionalProperties: false }, /`additionalProperties`.* no column.*is gone/],
  [
    { patternProperties: { '^x': objectOf({ n: LONG, m: LONG }) } },
    { patternProperties: { '^x': objectOf({ n: LONG }) } },
    /`patternProperties`.* no column.*\.m` is gone/,
  ],
])('beside properties, %j to %j is a warning', (before, after, message) => {
  const struct = objectOf({ id: STRING });
  expect(inColumn({ ...struct, ...before }, { ...struct, ...after })).toMatchObject([
    { level: 'warning', message: expect.stringMatching(message) },
  ]);
});

test.each([
  [{ additionalProperties: {} }, { additionalProperties: false }],
  [{ patternProperties: { '^x': LONG } }, { patternProperties: { '^x-': LONG } }],
  [{}, { additionalProperties: LONG }],
])('beside properties, %j to %j is no finding', (before, after) => {
  expect(inColumn({ ...objectOf({ id: STRING }), ...before }, { ...objectOf({ id: STRING }), ...after })).toEqual([]);
});

test('in a root without columns, a removal or a retyping breaks, and an addition does not', () => {
  const envelope = (properties) => ({ type: 'array', items: [{ const: 1 }, objectOf(properties)] });
  const levels = (after) =>
    findingsOf(diffSchemas(envelope({ x: LONG, y: LONG }), envelope(after))).map(({ level }) => level);
  expect(levels({ x: STRING })).toEqual(['breaking', 'breaking']);
  expect(levels({ x: LONG, y: LONG, z: LONG })).toEqual([]);
  expect(levels({ x: LONG, y: { type: ['integer', 'string'] } })).toEqual(['warning']);
});

test.each([
  [{ type: ['string', 'integer'] }, { anyOf: [LONG, STRING] }],
  [
    { type: ['object', 'array'], properties: { x: LONG }, items: LONG },
    { anyOf: [{ type: 'array', items: LONG }, objectOf({ x: LONG })] },
  ],
  [{ enum: [1, 'a', 'b'] }, { enum: ['a', 'b'] }],
  [{ enum: ['a'] }, { const: 'a' }],
  [{}, { anyOf: [STRING, objectOf({ x: LONG })] }],
])('%j to %j is no finding', (before, after) => {
  expect(inColumn(before, after).filter(({ rule }) => rule !== 'nullability-tightened')).toEqual([]);
});

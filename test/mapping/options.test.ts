import { describe, expect, test, vi } from 'vitest';
import { Budget } from '../../src/mapping/facts/budget.js';
import { snakeCase } from '../../src/mapping/loader-columns.js';
import { simpleString, toDdl } from '../../src/mapping/spark/print-ddl.js';
import {
  brief,
  checkEdits,
  diffSchemas,
  findingsOf,
  INT,
  LONG,
  mapSchema,
  objectOf,
  STRING,
} from '../helpers/schemas.js';

const typeOf = (c, options) => simpleString(mapSchema(objectOf({ c }), options).fields[0].type);
const findings = (before, after, options = {}) =>
  findingsOf(diffSchemas(objectOf({ c: before }), objectOf({ c: after }), options));
const edits = ([{ advice }]) => advice.map(({ text }) => text).join(' ');
const tuple = (...items) => ({ type: 'array', items });
const NUMBER = { type: 'number' };

test('the first entry of `types` that matches decides, with values from the schema', () => {
  const types = [
    { when: { unit: 'money', type: 'number' }, type: 'decimal({precision},{scale})' },
    { when: { unit: 'money' }, type: 'string' },
  ];
  expect(typeOf({ ...NUMBER, unit: 'money', precision: 9, scale: 2 }, { types })).toBe('decimal(9,2)');
  expect(typeOf({ ...NUMBER, unit: 'money' }, { types })).toBe('string');
  expect(typeOf(NUMBER, { types })).toBe('double');
});

test.each([
  ['types: [{type: bigint}]', 'needs a `when`'],
  ['types: [{when: {a: 1}, type: bigin}]', 'is not a Spark type'],
  ['tables: {a.json: "a; DROP TABLE b"}', 'is not a table name'],
])('%s is refused with its line', async (line, message) => {
  await expect(checkEdits({}, { '.spark-schema-drift.yml': `\n${line}\n` })).rejects.toMatchObject({
    line: 2,
    message: expect.stringContaining(message),
  });
});

test('`nullable: all` reaches every depth', () => {
  const schema = objectOf({ a: { type: 'array', items: objectOf({ b: LONG }, ['b']) } }, ['a']);
  const type = mapSchema(schema, { nullable: 'all' });
  expect([toDdl(type), type.fields[0].type.containsNull]).toEqual(['a ARRAY<STRUCT<b: BIGINT>>', true]);
});

test.each([
  [{ ...tuple(LONG, STRING), additionalItems: false }, 'array<string>'],
  [tuple(LONG, NUMBER), 'array<double>'],
  [tuple(INT, LONG), 'array<bigint>'],
  [{ ...tuple(LONG), additionalItems: STRING }, 'array<string>'],
])('under `tuples: array`, %j is %s', (schema, type) => {
  expect(typeOf(schema, { tuples: 'array' })).toBe(type);
});

describe('names: snake_case', () => {
  const names = 'snake_case';

  test.each([
    ['userID', 'user_id'],
    ['HTTPCode', 'http_code'],
    ['a-b.c', 'a_b_c'],
    ['$x', '_x'],
    ['1a', '_1a'],
  ])('%s is %s', (key, name) => {
    expect(snakeCase(key)).toBe(name);
  });

  test('another spelling of one column is no change, and keys that collide are', () => {
    const old = objectOf({ userId: LONG });
    expect(brief(diffSchemas(old, objectOf({ user_id: LONG }), { names }))).toEqual([]);
    expect(brief(diffSchemas(old, objectOf({ user_id: STRING, userId: LONG }), { names }))).toEqual([
      'schema field-added user_id',
      'schema duplicate-column user_id',
    ]);
  });
});

describe('hint-ignored', () => {
  const int = (format) => ({ ...LONG, format });
  const decimal = (precision) => ({ ...STRING, format: 'x-singer.decimal', precision, scale: 2 });

  test.each([
    [int('int64'), int('int32'), 'formats: {int64: bigint, int32: int}'],
    [{ ...NUMBER, airbyte_type: 'integer' }, NUMBER, 'types: [{when: {airbyte_type: integer}, type: bigint}]'],
    [LONG, { ...LONG, 'connect.type': 'int16' }, 'types: [{when: {connect.type: int16}, type: smallint}]'],
    [decimal(12), decimal(6), 'types: [{when: {format: x-singer.decimal}, type: "decimal({precision},{scale})"}]'],
  ])('%j to %j gives the line that would see it', async (before, after, line) => {
    const found = findings(before, after);
    expect([found.map(({ rule, level }) => `${level} ${rule}`), edits(found)]).toEqual([
      ['warning hint-ignored'],
      expect.stringContaining(line),
    ]);
    const files = { '.spark-schema-drift.yml': line, 'a.schema.json': objectOf({ c: before }) };
    expect(brief(await checkEdits(files, { 'a.schema.json': objectOf({ c: after }) }))).toEqual([
      expect.stringMatching(/ type-/),
    ]);
  });

  test('a hint that only says what the type was, or that a pin overrules, is no finding', () => {
    expect(findings(LONG, int('int64'))).toEqual([]);
    expect(findings(int('int64'), { ...int('int32'), 'x-spark-type': 'bigint' })).toEqual([]);
  });
});

test('advice names an option only where it would keep the type', () => {
  expect(edits(findings(LONG, INT))).toMatch(/only if your pipeline reads.*`integers: long`/);
  expect(edits(findings(objectOf({ a: LONG }), { anyOf: [objectOf({ a: LONG }), objectOf({ b: LONG })] }))).toContain(
    '`unions: merge`',
  );
  expect(edits(findings(NUMBER, INT))).not.toContain('config file');
});

test.each([
  ['nullable: all', objectOf({ a: LONG }), { ...objectOf({ a: LONG }), required: ['a'] }],
  ['names: snake_case', objectOf({ userId: LONG }), objectOf({ user_id: LONG })],
  ['tuples: array', { type: 'array', items: LONG }, tuple(LONG, LONG)],
])('with `%s`, which the advice names, the change has no finding', (line, before, after) => {
  expect(edits(findings(before, after))).toContain(`\`${line}\` in the config file`);
  expect(findings(before, after, Object.fromEntries([line.split(': ')]))).toEqual([]);
});

test('no option is advised for a column that recursion turns into text', () => {
  const list = (next) => ({ ...objectOf({ n: { $ref: '#/$defs/n' } }), $defs: { n: objectOf({ a: STRING, next }) } });
  const found = findingsOf(diffSchemas(list(objectOf({ a: STRING })), list({ $ref: '#/$defs/n' })));
  expect(found).toMatchObject([{ rule: 'became-fallback', column: 'n.next' }]);
  expect(edits(found)).not.toContain('config file');
});

describe('mapping: snowplow', () => {
  const mapping = 'snowplow';
  const cents = (maximum) => ({ ...NUMBER, multipleOf: 0.01, minimum: 0, maximum });

  test.each([
    [{ ...LONG, minimum: 0, maximum: 9 }, 'int'],
    [{ ...LONG, minimum: 0, exclusiveMaximum: 9 }, 'bigint'],
    [{ ...LONG, minimum: 0, maximum: 1e20 }, 'decimal(38,0)'],
    [{ ...NUMBER, multipleOf: 1 }, 'bigint'],
    [cents(9999999), 'decimal(9,2)'],
    [cents(99999999), 'decimal(18,2)'],
    [{ enum: [1, 2] }, 'int'],
    [{ enum: [1, 2.5] }, 'decimal(9,1)'],
    [{ properties: { a: LONG } }, 'string'],
    [objectOf({ a: LONG, none: { type: 'object', additionalProperties: false } }), 'struct<a:bigint>'],
    [
      { type: 'object', required: ['a'], anyOf: [{ properties: { a: LONG } }, { properties: { b: LONG } }] },
      'struct<a:bigint,b:bigint>',
    ],
    [objectOf({ zipCode: LONG, City: STRING, zip_code: STRING }), 'struct<city:string,zip_code:bigint>'],
    [{ oneOf: [objectOf({ b: LONG }), objectOf({ a: LONG })] }, 'struct<a:bigint,b:bigint>'],
    [tuple(LONG, STRING), 'array<string>'],
  ])('%j is %s', (schema, type) => {
    expect(typeOf(schema, { mapping })).toBe(type);
  });

  test.each([
    [{ ...NUMBER, minimum: 0, maximum: 9 }, cents(9), 'multipleOf'],
    [INT, LONG, 'maximum'],
    [STRING, { type: ['string', 'object'] }, 'type'],
  ])('%j to %j breaks any table, with its cause', (before, after, keyword) => {
    expect(findings(before, after, { mapping, targets: ['iceberg'] })).toMatchObject([
      { level: 'breaking', cause: { pointer: `/properties/c/${keyword}` } },
    ]);
  });

  test('a version must merge with all earlier ones', async () => {
    const version = (c) => ({ $schema: 'http://json-schema.org/draft-07/schema#', ...objectOf({ c }) });
    const files = {
      '.spark-schema-drift.yml': 'mapping: snowplow\ntargets: delta',
      'e/1-0-0': version(LONG),
      'e/1-0-1': version(NUMBER),
    };
    expect(brief(await checkEdits(files, { 'e/1-0-2': version(NUMBER) }))).toEqual(['e/1-0-2 type-widened-lossy c']);
  });
});

test('option advice maps a schema once for each option, however many columns ask', () => {
  const anew = vi.spyOn(Budget.prototype, 'anew');
  const union = { oneOf: ['a', 'b'].map((name) => objectOf({ [name]: LONG })) };
  const wide = (column) => ({
    ...objectOf(Object.fromEntries([...'abcdefghij'].map((name) => [name, column]))),
    $defs: { union },
  });
  expect(findingsOf(diffSchemas(wide(LONG), wide({ $ref: '#/$defs/union' })))).toHaveLength(10);
  // Three options bear on a type, and there are two sides.
  expect(anew.mock.calls.length).toBeLessThanOrEqual(6);
  anew.mockRestore();
});

import { describe, expect, test } from 'vitest';
import { simpleString } from '../../src/mapping/spark/print-ddl.js';
import { INT, LONG, mapSchema, objectOf, STRING } from '../helpers/schemas.js';

const json = (schema) => (typeof schema === 'string' ? schema : JSON.stringify(schema));
const fieldOf = (schema, options = {}) =>
  mapSchema(`{"type": "object", "required": ["a"], "properties": {"a": ${json(schema)}}}`, options).fields[0];

/** A simple string in which a fallback reads `json`, and `?` marks what is nullable. */
function show({ type, nullable }) {
  const mark = nullable ? '?' : '';
  if (type.kind === 'struct') return `{${type.fields.map((field) => `${field.name}:${show(field)}`)}}${mark}`;
  if (type.kind === 'array') return `[${show({ type: type.element, nullable: type.containsNull })}]${mark}`;
  if (type.kind === 'map') return `map<${show({ type: type.value, nullable: type.valueContainsNull })}>${mark}`;
  return (type.fallback ? 'json' : simpleString(type)) + mark;
}

const NULL = { type: 'null' };
const between = (minimum, maximum) => ({ type: 'integer', minimum, maximum });
const B = objectOf({ b: STRING }, ['b']);
const C = objectOf({ c: LONG }, ['c']);

test.each([
  [STRING, 'string'],
  [{ type: 'string', format: 'date-time' }, 'timestamp'],
  [{ type: 'string', format: 'date' }, 'date'],
  [{ type: 'string', format: 'time' }, 'string'],
  [{ type: 'string', format: 'constructor' }, 'string'],
  [{ type: 'boolean' }, 'boolean'],
  [{ type: 'number', minimum: 0, maximum: 1 }, 'double'],
  [NULL, 'void?'],
  [between(-128, 127), 'tinyint'],
  [between(0, 128), 'smallint'],
  [between(-32769, 0), 'int'],
  [between(0, 2147483648), 'bigint'],
  [{ type: 'integer', maximum: 5 }, 'bigint'],
  [{ type: 'integer', exclusiveMinimum: -129, exclusiveMaximum: 128 }, 'tinyint'],
  [{ ...between(-129, 128), exclusiveMinimum: true, exclusiveMaximum: true }, 'tinyint'],
  [{ ...between(0, 128), exclusiveMaximum: false }, 'smallint'],
  [between(-128.9, 127.9), 'tinyint'],
  ['{"type": "integer", "minimum": 0, "maximum": 127.99999999999999999999}', 'tinyint'],
  ['{"type": "integer", "minimum": 0, "exclusiveMaximum": 128.00000000000000000001}', 'smallint'],
  ['{"type": "integer", "minimum": -1e-999999999, "maximum": 1.27e2}', 'tinyint'],
  ['{"type": "integer", "minimum": 0, "maximum": 1e999999999}', 'bigint'],
  [
    '{"properties": {"z": {"type": "string"}, "2": true, "__proto__": {}, "no": false}}',
    '{z:string?,2:json?,__proto__:json?}',
  ],
  [{ type: 'object', additionalProperties: LONG }, 'map<bigint>'],
  [{ type: 'object', patternProperties: { x: B, y: B }, additionalProperties: false }, 'map<{b:string}>'],
  [{ type: 'object', patternProperties: { x: LONG }, additionalProperties: STRING }, 'map<json>'],
  [{ type: 'object', patternProperties: { x: B, y: C } }, 'map<json>'],
  [{ ...B, additionalProperties: LONG }, '{b:string}'],
  [{ type: 'object', additionalProperties: {} }, 'json'],
  [{ not: STRING }, 'json?'],
  [{ type: 'object' }, 'json'],
  [{ type: 'object', additionalProperties: true }, 'json'],
  [{ type: 'array', items: LONG, minItems: 2, maxItems: 2, uniqueItems: true }, '[bigint]'],
  [{ type: 'array', contains: LONG }, '[json?]'],
  [{ type: 'array' }, '[json?]'],
  [{ type: 'array', items: [STRING, LONG], additionalItems: false }, '{col1:string?,col2:bigint?}'],
  [{ type: 'array', prefixItems: [STRING], items: false }, '[string]'],
  [{ type: 'array', prefixItems: [STRING], unevaluatedItems: false }, '[string]'],
  [{ type: 'array', items: [between(0, 9), between(0, 999)], maxItems: 2 }, '[smallint]'],
  [{ type: 'array', items: [STRING, { type: ['string', 'null'] }], maxItems: 2 }, '[string?]'],
  [{ type: 'array', items: [B, B], maxItems: 2 }, '[{b:string}]'],
  [{ type: 'array', items: [B, C], maxItems: 2 }, '{col1:{b:string}?,col2:{c:bigint}?}'],
  [{ type: 'array', items: [LONG, { type: 'number' }], maxItems: 2 }, '{col1:bigint?,col2:double?}'],
  [{ type: 'array', items: [{ $ref: '#/properties/a' }, { $ref: '#/properties/a' }], maxItems: 2 }, '[json]'],
  [{ type: 'array', items: [STRING, LONG], maxItems: 2 }, '{col1:string?,col2:bigint?}'],
  [{ type: 'array', items: [STRING, LONG], maxItems: 3 }, 'json'],
  [{ type: 'array', prefixItems: [STRING] }, 'json'],
  [{ type: ['null', 'integer'] }, 'bigint?'],
  [{ anyOf: [INT, NULL] }, 'int?'],
  [{ oneOf: [NULL, B] }, '{b:string}?'],
  [{ allOf: [B], nullable: true }, '{b:string}?'],
  [{ type: ['integer', 'number'] }, 'double'],
  [{ type: ['integer', 'string'] }, 'json'],
  [{ anyOf: [LONG, { type: 'number' }] }, 'double'],
  [{ anyOf: [between(0, 9), between(1000, 2000), NULL] }, 'smallint?'],
  [{ anyOf: [STRING, { type: 'string', format: 'date' }] }, 'string'],
  [{ anyOf: [LONG, STRING] }, 'json'],
  [{ anyOf: [{ not: {} }, false, B] }, '{b:string}'],
  [{ anyOf: [{ anyOf: [{ not: {} }, LONG] }, NULL] }, 'bigint?'],
  [{ oneOf: [{ const: 1 }, { const: 2 }] }, 'bigint'],
  [{ oneOf: [{ const: 1 }, { const: 2.5 }, { const: null }] }, 'double?'],
  [{ oneOf: [{ const: true }] }, 'boolean'],
  [{ oneOf: [{ const: 1 }, { const: 'a' }] }, 'json'],
  [{ oneOf: [{ const: 1 }, { const: 2 }], 'x-spark-type': 'string' }, 'string'],
  [
    { type: 'object', oneOf: [B, { ...objectOf({ b: STRING, c: LONG }), required: ['b', 'c'] }] },
    '{b:string,c:bigint?}',
  ],
  [{ ...objectOf({ b: STRING }), oneOf: [{ required: ['b'] }, { required: ['b', 'c'] }] }, '{b:string}'],
  [{ ...objectOf({ b: { minLength: 1 } }, ['b']), oneOf: [objectOf({ b: STRING }), B] }, '{b:string}'],
  [{ type: 'object', required: ['b'], oneOf: [objectOf({ b: STRING }), C] }, '{b:string?,c:bigint?}'],
  [{ oneOf: [B, C, NULL] }, 'json?'],
  [{ type: 'any' }, 'json?'],
  [{}, 'json?'],
  [true, 'json?'],
  [{ const: 1 }, 'json'],
  [{ not: STRING }, 'json?'],
  [{ enum: ['a', null] }, 'string?'],
  [{ enum: [1, 2] }, 'bigint'],
  [{ enum: [1, 2.5] }, 'double'],
  [{ enum: [true] }, 'boolean'],
  [{ enum: [1, 'a'] }, 'json'],
  [{ allOf: [B, C] }, '{b:string,c:bigint}'],
  [
    {
      allOf: [
        { type: 'number', minimum: 0 },
        { type: ['integer', 'null'], maximum: 100 },
      ],
    },
    'tinyint',
  ],
  [
    { allOf: [objectOf({ b: LONG }), { properties: { b: { minimum: 0, maximum: 9 } }, required: ['b'] }] },
    '{b:tinyint}',
  ],
  [
    { definitions: { n: { type: 'integer', minimum: 0 } }, $ref: '#/properties/a/definitions/n', maximum: 300 },
    'smallint',
  ],
  [{ type: 'integer', anyOf: [between(0, 1), between(5, 6)], not: { const: 0 } }, 'bigint'],
  [{ ...B, oneOf: [C, { required: ['b'] }] }, '{b:string,c:bigint?}'],
  [{ ...B, if: { required: ['b'] }, then: C, else: objectOf({ c: INT, d: STRING }) }, '{b:string,c:bigint?,d:string?}'],
  [{ items: STRING }, '[string]'],
  [objectOf({ again: { $ref: '#/properties/a' } }), '{again:json?}'],
  [{ $ref: '#/properties/a' }, 'json?'],
  [{ $ref: 'elsewhere.json' }, 'json?'],
  [{ allOf: [{ $ref: 'elsewhere.json' }, B] }, '{b:string}'],
  [objectOf({ b: { type: 'string', required: true } }), '{b:string}'],
  [
    { type: 'object', definitions: { B }, properties: { $ref: '#/properties/a/definitions/B/properties' } },
    '{b:string?}',
  ],
  [objectOf({ $ref: STRING }), '{$ref:string?}'],
  [{ type: 'number', 'x-spark-type': 'decimal(12,2)' }, 'decimal(12,2)'],
  [{ 'x-spark-type': 'struct<v: variant not null, w: array<binary>>' }, '{v:variant,w:[binary?]?}?'],
])('%j maps to %s', (schema, expected) => {
  expect(show(fieldOf(schema))).toBe(expected);
});

test.each([
  [{ formats: { int32: 'int' } }, { type: 'integer', format: 'int32' }, 'int'],
  [{ formats: { 'date-time': 'timestamp_ntz' } }, { type: 'string', format: 'date-time' }, 'timestamp_ntz'],
  [{ formats: { int32: 'int' } }, { type: 'integer', format: 'int32', 'x-spark-type': 'bigint' }, 'bigint'],
  [{ integers: 'long' }, INT, 'bigint'],
  [{ unions: 'merge' }, { anyOf: [INT, between(0, 1)] }, 'int'],
  [{ unions: 'merge' }, { anyOf: [LONG, { type: 'number' }, NULL] }, 'double?'],
  [{ unions: 'merge' }, { oneOf: [B, objectOf({ b: STRING, c: LONG }, ['b', 'c'])] }, '{b:string,c:bigint?}'],
  [{ unions: 'merge' }, { oneOf: [{ items: B }, { items: C }] }, '[{b:string?,c:bigint?}]'],
  [{ unions: 'merge' }, { oneOf: [B, STRING] }, 'json'],
  [{ mapping: 'json2spark' }, { type: 'integer', exclusiveMinimum: -128, maximum: 0 }, 'smallint'],
  [{ mapping: 'json2spark' }, { enum: [1] }, 'bigint'],
])('with %j, %j maps to %s', (options, schema, expected) => {
  expect(show(fieldOf(schema, options))).toBe(expected);
});

describe('roots', () => {
  test('a union of objects is one struct', () => {
    expect(show({ type: mapSchema({ oneOf: [B, { anyOf: [C, objectOf({ b: LONG })] }] }) })).toBe(
      '{b:json?,c:bigint?}',
    );
  });

  test('other roots map as they are', () => {
    expect(show({ type: mapSchema({ type: 'array', items: STRING }) })).toBe('[string]');
    expect(show({ type: mapSchema({ oneOf: [B, STRING] }) })).toBe('json');
  });

  test('a base that two definitions share is no recursion', () => {
    const extend = (properties) => ({ allOf: [{ $ref: '#/$defs/base' }, { properties }] });
    const $defs = { base: objectOf({ data: objectOf({ id: STRING }) }), inner: extend({ n: LONG }) };
    const root = { $defs, ...extend({ data: { $ref: '#/$defs/inner' } }) };
    expect(show({ type: mapSchema(root) })).toBe('{data:{id:string?,data:{id:string?}?,n:bigint?}?}');
  });

  test('subtypes that refer back to their union keep their properties', () => {
    const subtype = (properties) => ({ allOf: [{ $ref: '#' }, { properties }] });
    const root = { ...B, oneOf: [subtype({ bark: LONG }), subtype({ purr: LONG })] };
    expect(show({ type: mapSchema(root) })).toBe('{b:string,bark:bigint?,purr:bigint?}');
  });
});

test('the nearest description is the comment', () => {
  const schema = { definitions: { n: { ...LONG, description: 'far' } }, $ref: '#/properties/a/definitions/n' };
  expect(fieldOf(schema).comment).toBe('far');
  expect(fieldOf({ ...schema, description: 'near' }).comment).toBe('near');
});

test.each([
  [{ type: 'int' }, /unknown type `"int"`. Did you mean "integer"/],
  [{ anyOf: [STRING, objectOf({ b: { type: 'strng' } })] }, /Did you mean "string"/],
  [{ type: 'str' }, /Did you mean "string"\?/],
  [{ type: 'Date' }, /Did you mean "string" with "format": "date-time"/],
  [{ type: 'date-time' }, /Did you mean "string" with "format": "date-time"\?/],
  [{ type: 'Money' }, /unknown type `"Money"`. The types are/],
  [{ type: 'object', properties: { b: 'string' } }, /expected a schema/],
  [{ allOf: STRING }, /must be a list/],
  [{ 'x-spark-type': 'decimal(99)' }, /precision must be 1 to 38/],
])('%j cannot be mapped', (schema, message) => {
  expect(() => fieldOf(schema)).toThrow(message);
});

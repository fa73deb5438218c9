import fc from 'fast-check';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { eventSchema, SEEDED } from '../helpers/arbitraries.js';
import { everywhere, withOneReplaced } from '../helpers/editing.js';
import { diffSchemas, findingsOf, mapSchema } from '../helpers/schemas.js';

function extracted(schema, prefix = 'd') {
  const definitions = {};
  const root = everywhere(schema, (subschema) => {
    const name = prefix + Object.keys(definitions).length;
    definitions[name] = subschema;
    return { $ref: `#/definitions/${name}` };
  });
  return { ...root, definitions };
}

function split({ properties, required, ...rest }) {
  if (!properties) return rest;
  return {
    allOf: [
      rest,
      ...Object.entries(properties).map(([key, value]) => ({ properties: { [key]: value } })),
      { required },
    ],
  };
}

function nullableAnyOf(schema) {
  const isNullable = Array.isArray(schema.type) && schema.type[1] === 'null';
  return isNullable ? { anyOf: [{ ...schema, type: schema.type[0] }, { type: 'null' }] } : schema;
}

function reversedBranches(schema) {
  const key = ['anyOf', 'oneOf'].find((keyword) => schema[keyword]);
  return key ? { [key]: schema[key].toReversed() } : schema;
}

function newerTuple({ additionalItems, ...schema }) {
  return Array.isArray(schema.items) ? { ...schema, prefixItems: schema.items, items: additionalItems } : schema;
}

const REWRITES = {
  nothing: (schema) => [schema, schema],
  'inline to $ref': (schema) => [schema, extracted(schema)],
  '$ref to inline': (schema) => [extracted(schema), schema],
  'renamed definitions': (schema) => [extracted(schema), extracted(schema, 'other')],
  'an allOf split': (schema) => [schema, everywhere(schema, split)],
  'a type list to a nullable anyOf': (schema) => [schema, everywhere(schema, nullableAnyOf)],
  'reordered branches': (schema) => [schema, everywhere(schema, reversedBranches)],
  'JSON to YAML': (schema) => [schema, dump(schema)],
  'a newer draft': (schema) => [
    schema,
    { $schema: 'https://json-schema.org/draft/2020-12/schema', ...everywhere(schema, newerTuple) },
  ],
};

test.each(Object.keys(REWRITES))('%s gives no finding', (name) => {
  const holds = (schema, unions) => {
    const report = diffSchemas(...REWRITES[name](schema), { unions, targets: ['spark', 'delta', 'monetdb'] });
    expect([...report.errors, ...findingsOf(report)]).toEqual([]);
  };
  fc.assert(fc.property(eventSchema, fc.constantFrom('string', 'merge'), holds), SEEDED);
});

test('no change of the expanded Spark schema goes without a finding', () => {
  const columns = (type) =>
    JSON.stringify(type, (key, value) =>
      key === 'fallback'
        ? undefined
        : key === 'fields'
          ? value.toSorted((a, b) => a.name.localeCompare(b.name))
          : value,
    );
  const holds = (before, index, donor) => {
    const after = withOneReplaced(before, index, donor);
    const report = diffSchemas(before, after);
    expect(report.errors).toEqual([]);
    if (columns(mapSchema(before)) !== columns(mapSchema(after))) expect(findingsOf(report)).not.toEqual([]);
  };
  fc.assert(fc.property(eventSchema, fc.nat(6), eventSchema, holds), { ...SEEDED, numRuns: 500 });
});

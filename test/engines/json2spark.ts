import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { toSparkJson } from '../../src/mapping/spark/print.js';
import { attempt, DriftError } from '../../src/support/errors.js';
import { SEEDED } from '../helpers/arbitraries.js';
import { mapSchema } from '../helpers/schemas.js';

const DRAFTS = [
  ...['01', '03', '04', '06', '07'].map((number) => `http://json-schema.org/draft-${number}/schema#`),
  'https://json-schema.org/draft-07/schema',
  'https://json-schema.org/draft/2019-09/schema',
  'https://json-schema.org/draft/2020-12/schema',
  'https://example.com/custom',
];

const optional = (keywords, required = ['type']) => fc.record(keywords, { requiredKeys: required });
const typed = (name) =>
  fc.oneof(
    { weight: 8, arbitrary: fc.constant(name) },
    fc.constantFrom([name, 'null'], ['null', name], [name, 'boolean'], [name]),
  );
const bound = fc.constantFrom(-32769, -129, -128.5, -128, -127, 0, 127, 127.9, 128, 32768, 2147483647, 2147483648);
const exclusive = fc.oneof(bound, fc.boolean());

const grammar = fc.letrec((tie) => {
  const some = fc.array(tie('schema'), { minLength: 1, maxLength: 2 });
  return {
    object: optional(
      {
        type: typed('object'),
        properties: fc.dictionary(fc.constantFrom('a', 'b', 'ab'), tie('schema'), { minKeys: 1 }),
        required: fc.subarray(['a', 'b', 'ab']),
        description: fc.constant('ignored'),
      },
      ['type', 'properties'],
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      {
        weight: 4,
        arbitrary: optional({
          type: typed('integer'),
          minimum: bound,
          maximum: bound,
          exclusiveMinimum: exclusive,
          exclusiveMaximum: exclusive,
          maximumCanEqual: fc.boolean(),
        }),
      },
      {
        weight: 2,
        arbitrary: optional({
          type: typed('string'),
          format: fc.constantFrom('date', 'date-time', 'time'),
          'x-spark-type': fc.constant('binary'),
        }),
      },
      {
        weight: 2,
        arbitrary: fc.record({
          type: fc.constantFrom('number', 'boolean', 'null', 'any', 'object', [], ['integer', 'number', 'null']),
        }),
      },
      fc.constantFrom(
        { const: 1 },
        { anyOf: [{ type: 'integer' }, { type: 'null' }] },
        { enum: [1] },
        { oneOf: [{ type: 'string' }] },
        true,
      ),
      { weight: 2, arbitrary: tie('object') },
      {
        weight: 2,
        arbitrary: optional({
          type: typed('array'),
          items: fc.oneof(tie('schema'), some),
          additionalItems: fc.boolean(),
          contains: fc.constant({}),
        }),
      },
      optional({ type: typed('array'), prefixItems: some, items: fc.oneof(fc.boolean(), tie('schema')) }, [
        'type',
        'prefixItems',
      ]),
    ),
  };
});

const withDraft = fc
  .tuple(optional({ $schema: fc.constantFrom(...DRAFTS) }, []), grammar.object)
  .map(([draft, schema]) => JSON.stringify({ ...draft, ...schema }));
const SCHEMAS = fc.sample(withDraft, { ...SEEDED, numRuns: 3000 });

export function jobs() {
  return { all: SCHEMAS.map((schema_text) => ({ op: 'json2spark', schema_text })) };
}

export function observe({ all }) {
  const ours = (schema, mapping) => {
    const type = attempt(() => mapSchema(schema, { mapping }));
    return type instanceof DriftError ? type.message : toSparkJson(type);
  };
  const disagreements = SCHEMAS.filter(
    (schema, index) => !isDeepStrictEqual(ours(schema, 'json2spark'), all[index].value ?? ours(schema, 'standard')),
  );
  return { schemas: SCHEMAS.length, raised: all.filter(({ error }) => error).length, disagreements };
}

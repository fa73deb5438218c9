import fc from 'fast-check';

export const SEEDED = { seed: 20_261_220, numRuns: 200 };

const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('id', 'name', 'total', 'items', 'type', 'properties', 'constructor') },
  { weight: 1, arbitrary: fc.constantFrom('a b', 'a.b', 'a`b', "it's", 'größe', 'x/y', '~0') },
);

const bound = fc.constantFrom(
  -2147483649,
  -32769,
  -129,
  -128,
  -0.5,
  0,
  100,
  127,
  127.5,
  128,
  32767,
  2147483647,
  2147483648,
);

const scalar = fc.oneof(
  fc.record(
    { type: fc.constant('string'), format: fc.constantFrom('date', 'date-time', 'email') },
    { requiredKeys: ['type'] },
  ),
  fc.record({ type: fc.constant('integer'), minimum: bound, maximum: bound }, { requiredKeys: ['type'] }),
  fc.record({ type: fc.constantFrom('number', 'boolean', 'null', 'object', 'array', ['integer', 'string']) }),
  fc.constantFrom(
    {},
    { enum: ['a', 'b'] },
    { enum: [1, 'a'] },
    { const: 1 },
    { type: 'number', 'x-spark-type': 'decimal(9,2)' },
  ),
);

const grammar = fc.letrec((tie) => ({
  object: fc
    .uniqueArray(fc.tuple(name, tie('schema'), fc.boolean()), { selector: ([key]) => key, minLength: 1, maxLength: 4 })
    .map((members) => ({
      type: 'object',
      properties: Object.fromEntries(members.map(([key, schema]) => [key, schema])),
      required: members.filter(([, , isRequired]) => isRequired).map(([key]) => key),
    })),
  schema: fc.oneof(
    { maxDepth: 3 },
    scalar,
    tie('object'),
    tie('schema').map((items) => ({ type: 'array', items })),
    tie('schema').map((additionalProperties) => ({ type: 'object', additionalProperties })),
    fc
      .array(tie('schema'), { minLength: 1, maxLength: 2 })
      .map((items) => ({ type: 'array', items, additionalItems: false })),
    fc.array(tie('schema'), { minLength: 2, maxLength: 3 }).map((anyOf) => ({ anyOf })),
    fc
      .oneof(scalar, tie('object'))
      .map((schema) =>
        typeof schema.type === 'string' && schema.type !== 'null' ? { ...schema, type: [schema.type, 'null'] } : schema,
      ),
    fc.constant({ $ref: '#' }),
  ),
}));

/** A draft-07 event schema, as plain JSON. */
export const eventSchema = fc
  .oneof(
    grammar.object,
    fc.tuple(grammar.object, grammar.object).map((oneOf) => ({ oneOf })),
  )
  .map((schema) => JSON.parse(JSON.stringify(schema)));

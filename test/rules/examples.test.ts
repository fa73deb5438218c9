import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryRevision } from '../../src/documents/revisions/revision.js';
import { ContentCache, DocumentStore } from '../../src/documents/store.js';
import { DEFAULT_CONFIG } from '../../src/project/config/config.js';
import { Mapper } from '../../src/project/sides/mapper.js';
import { ExampleChecker } from '../../src/rules/examples/checker.js';
import { SEEDED } from '../helpers/arbitraries.js';

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const VALUES = [null, true, 0, 2, 3, 1.5, -1, 1e21, '', 'ab', '😀', [], [1], {}, { a: 1 }];

const small = fc.integer({ min: 1, max: 3 });
const plainSchema = fc.record(
  {
    type: fc.oneof(fc.constantFrom(...TYPES), fc.subarray(TYPES, { minLength: 1 })),
    enum: fc.subarray(VALUES, { minLength: 1 }),
    minimum: small,
    exclusiveMaximum: small,
    multipleOf: small,
    maxLength: small,
  },
  { requiredKeys: [], noNullPrototype: true },
);

test('an example is checked as ajv would', () => {
  const ajv = new Ajv({ strict: false });
  const checker = new ExampleChecker();
  const holds = (schema) => {
    const store = new DocumentStore(memoryRevision('', { a: JSON.stringify(schema) }), () => true, new ContentCache());
    const mapper = new Mapper(store, DEFAULT_CONFIG.options);
    const { root } = mapper.map(store.open('a').root);
    const accepted = VALUES.filter((value) => checker.accepts(root, value, mapper.resolver));
    expect(accepted).toEqual(VALUES.filter((value) => ajv.validate(schema, value)));
  };
  fc.assert(fc.property(plainSchema, holds), SEEDED);
});

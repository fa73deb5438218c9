import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePointer } from '../../../src/documents/json.js';
import { mapSchema, printType, verifySchema } from '../../../src/index.js';
import { MAPPING_KEYS } from '../../../src/project/config/keys.js';

import { eventSchema, SEEDED } from '../../helpers/arbitraries.js';

const MAPPING_CHOICES = Object.fromEntries(
  Object.entries(MAPPING_KEYS).flatMap(([key, { schema }]) => (schema.enum ? [[key, schema.enum]] : [])),
);

const options = fc.record({
  ...Object.fromEntries(Object.entries(MAPPING_CHOICES).map(([key, words]) => [key, fc.constantFrom(...words)])),
  formats: fc.constantFrom({}, { 'date-time': 'timestamp_ntz' }, { date: 'string', email: 'binary' }),
  types: fc.constantFrom(
    [],
    [{ when: { type: 'number' }, type: 'decimal(38,10)' }],
    [{ when: { maximum: 127 }, type: 'array<int>' }],
  ),
});

test("for a table made from a schema under any options, verify's suggestion makes it pass", () => {
  let [failures, pinned] = [0, 0];
  const holds = (schema, chosen, form) => {
    const type = mapSchema(schema, chosen);
    fc.pre(type.kind === 'struct' && type.fields.length > 0);
    const table = printType(type, form);
    expect(verifySchema(schema, table, chosen).differences.filter(({ kind }) => kind !== 'nullability')).toEqual([]);
    const { passed, config, pins } = verifySchema(schema, table);
    const edited = structuredClone(schema);
    for (const pin of pins)
      parsePointer(pin.pointer).reduce((node, key) => node[key], edited)['x-spark-type'] = pin.type;
    expect(verifySchema(edited, table, config)).toMatchObject({ passed: true, pins: [] });
    failures += Number(!passed);
    pinned += Number(pins.length > 0);
  };
  fc.assert(fc.property(eventSchema, options, fc.constantFrom('json', 'ddl', 'tree'), holds), {
    ...SEEDED,
    numRuns: 400,
  });
  // Options must do most of the work, and pins some.
  expect(pinned).toBeGreaterThan(0);
  expect(pinned).toBeLessThan(failures / 3);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/mapping/facts/budget.js';
import { LIMITS } from '../../src/support/limits.js';
import { SEEDED } from '../helpers/arbitraries.js';
import { diffSchemas, findingsOf, LONG, mapSchema, objectOf, STRING } from '../helpers/schemas.js';

const DEFINITIONS = 4;
// A small schema must not come near a refusal. Only the most tangled in a long run may, and must still get an answer.
const MAX_STEPS = LIMITS.workPerSchema / (process.env.FUZZ_RUNS ? 1 : 2);

const ref = fc.nat(DEFINITIONS - 1).map((index) => ({ $ref: `#/$defs/d${index}` }));
const some = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 2 });
const name = fc.constantFrom('a', 'b', 'c');

const { value, applicator } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 1 },
    { weight: 4, arbitrary: ref },
    fc.constant(STRING),
    tie('value').map((items) => ({ type: 'array', items })),
    some(tie('value')).map((prefixItems) => ({ type: 'array', prefixItems, items: false })),
    tie('value').map((additionalProperties) => ({ type: 'object', additionalProperties })),
    fc.tuple(ref, ref).map(([x, y]) => ({ type: 'object', patternProperties: { x, y } })),
    some(tie('value')).map((anyOf) => ({ anyOf })),
    some(ref).map((allOf) => ({ allOf })),
    ref.map((contentSchema) => ({ type: 'string', contentSchema })),
  ),
  branch: fc.oneof(
    ref,
    fc.tuple(name, tie('value')).map(([key, schema]) => ({ properties: { [key]: schema }, required: [key] })),
  ),
  applicator: fc.oneof(
    fc.constant({}),
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => some(tie('branch')).map((list) => ({ [keyword]: list }))),
    fc.tuple(tie('branch'), tie('branch')).map(([then, other]) => ({ if: { required: ['a'] }, then, else: other })),
    tie('branch').map((a) => ({ dependentSchemas: { a } })),
    tie('value').map((additionalProperties) => ({ additionalProperties })),
    ref,
  ),
}));

const definitions = fc.array(fc.tuple(fc.dictionary(name, value, { maxKeys: 2 }), applicator), {
  minLength: DEFINITIONS,
  maxLength: DEFINITIONS,
});

/** `next` ties the definitions into a ring, so the edited one is inside a cycle whatever else was drawn. */
function schemaOf(drawn, edited, count) {
  const $defs = drawn.map(([properties, beside], index) => {
    const own = {
      ...properties,
      next: { $ref: `#/$defs/d${(index + 1) % DEFINITIONS}` },
      ...(index === edited && { count }),
    };
    return [`d${index}`, { ...objectOf(own), ...beside }];
  });
  return { ...objectOf({ root: { $ref: '#/$defs/d0' } }), $defs: Object.fromEntries($defs) };
}

test('definitions that refer to one another in any way get an answer within a counted budget', () => {
  const { spend } = Budget.prototype;
  let steps = 0;
  Budget.prototype.spend = function (count) {
    steps += count;
    spend.call(this, count);
  };
  const holds = (drawn, edited, unions) => {
    const [before, after] = [LONG, { type: 'boolean' }].map((count) => schemaOf(drawn, edited, count));
    steps = 0;
    const report = diffSchemas(before, after, { unions });
    expect(report.errors).toEqual([]);
    const isEdit = ({ cause }) => cause.pointer === `/$defs/d${edited}/properties/count/type`;
    expect(
      findingsOf(report)
        .filter(({ level }) => level !== 'safe')
        .some(isEdit),
    ).toBe(true);
    expect(mapSchema(after, { unions }).kind).toBe('struct');
    expect(steps).toBeLessThan(MAX_STEPS);
  };
  const numRuns = Number(process.env.FUZZ_RUNS ?? SEEDED.numRuns);
  try {
    fc.assert(fc.property(definitions, fc.nat(DEFINITIONS - 1), fc.constantFrom('string', 'merge'), holds), {
      ...SEEDED,
      numRuns,
    });
  } finally {
    Budget.prototype.spend = spend;
  }
});

test('`map` works out no type behind the places where recursion is cut', () => {
  const to = (index) => ({ $ref: `#/$defs/d${index}` });
  const requiring = (key, schema) => ({ properties: { [key]: schema }, required: [key] });
  const drawn = [
    [{ a: to(0) }, { oneOf: [requiring('a', { anyOf: [to(0)] })] }],
    [{}, { oneOf: [requiring('b', { type: 'array', items: to(0) })] }],
    [{ a: to(2) }, {}],
    [{ a: to(1) }, { dependentSchemas: { a: requiring('a', { allOf: [to(0), to(3)] }) } }],
  ];
  const [root] = mapSchema(schemaOf(drawn, 0, LONG)).fields;
  expect(root.type.fields.map(({ name }) => name)).toEqual(['a', 'next', 'count']);
});

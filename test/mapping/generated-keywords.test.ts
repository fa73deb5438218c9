import { expect, test } from 'vitest';
import { checkEdits, findingsOf, LONG, objectOf, STRING } from '../helpers/schemas.js';

const rulesFor = async (before, after) =>
  findingsOf(await checkEdits({ 'a.json': before }, { 'a.json': after })).map(
    ({ rule, column }) => `${rule} ${column}`,
  );

test('what both `then` and `else` require is required, and what only one does is not', async () => {
  const plain = objectOf({ kind: STRING, a: STRING });
  const requiring = (otherwise) => ({
    ...plain,
    if: { required: ['kind'] },
    ...JSON.parse('{"then": {"required": ["a"]}}'),
    else: { required: otherwise },
  });
  expect(await rulesFor(plain, requiring(['a']))).toEqual(['nullability-tightened a']);
  expect(await rulesFor(plain, requiring(['kind']))).toEqual([]);
  expect(await rulesFor(requiring(['a']), objectOf({ kind: STRING, a: STRING }, ['a']))).toEqual([]);
});

test('`x-nullable` admits null', async () => {
  const of = (schema) => objectOf({ a: schema }, ['a']);
  expect(await rulesFor(of({ ...STRING, 'x-nullable': true }), of(STRING))).toEqual(['nullability-tightened a']);
});

test('a subclass that only `discriminator.mapping` leads to is compared, and once if a property leads there too', async () => {
  const of = (load, properties = {}, base = { $ref: '#' }) => ({
    ...objectOf({ kind: STRING, ...properties }),
    discriminator: { propertyName: 'kind', mapping: { van: '#/definitions/Van' } },
    definitions: { Van: { allOf: [base, objectOf({ load })] } },
  });
  expect(await rulesFor(of(LONG), of(STRING))).toEqual(['type-changed load']);
  const spare = { spare: { $ref: '#/definitions/Van' } };
  expect(await rulesFor(of(LONG, spare, {}), of(STRING, spare, {}))).toEqual(['type-changed spare.load']);
});

test("a change of Kafka Connect's logical type is a warning", async () => {
  const logical = (name, scale) =>
    objectOf({
      a: { ...LONG, title: `org.apache.kafka.connect.data.${name}`, ...(scale && { 'connect.parameters': { scale } }) },
    });
  expect(await rulesFor(logical('Decimal', '4'), logical('Decimal', '2'))).toEqual(['hint-ignored a']);
  expect(await rulesFor(logical('Date'), logical('Time'))).toEqual(['hint-ignored a']);
});

import { expect, test } from 'vitest';
import { diffSchemas, objectOf, STRING } from '../../helpers/schemas.js';

const remove = (options) => diffSchemas(objectOf({ id: STRING, fax: STRING }), objectOf({ id: STRING }), options);

test.each([
  [{ rules: { 'field-removed': 'error' } }, /unknown value for `field-removed`: `error`/],
  [{ rules: { 'field-remove': 'off' } }, /unknown rule `field-remove`/],
  [{ accept: [{ file: 'schema' }] }, /needs a `reason`/],
  [{ accept: [{ file: 'schema', reason: 'meant', until: 'soon' }] }, /not a date/],
  [{ acceptUnread: 'no' }, /expected `true` or `false`/],
  [{ sunsetDays: -1 }, /number of days/],
  [{ formats: { uuid: 'strng' } }, /strng/],
])('the library refuses %j, as the config file does', (options, message) => {
  expect(() => remove(options)).toThrow(message);
});

test('an option that is right takes effect, and one that is undefined is left out', () => {
  expect(remove({ rules: { 'field-removed': 'warning' }, targets: undefined }).passed).toBe(true);
  expect(remove({ rules: undefined, targets: [] }).passed).toBe(false);
});

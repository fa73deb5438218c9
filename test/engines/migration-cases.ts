import fc from 'fast-check';
import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

// A change of one column: both schemas, a stored value, the JSON that must stand for it afterwards, and a new value.
// A change with `lost` has a stored value that the new type cannot hold.
const arrayOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const pinned = (type) => ({ 'x-spark-type': type });
const ANY = {};
const DOUBLE = { type: 'number' };
const BOOLEAN = { type: 'boolean' };
const TIMESTAMP = { type: 'string', format: 'date-time' };
const DATE = { type: 'string', format: 'date' };
const BINARY = { type: 'string', contentEncoding: 'base64' };
const MOMENT = '2024-01-02T03:04:05.123456Z';
const LONG_BASE64 = Buffer.alloc(90, 'xyz').toString('base64');
const CITY = objectOf({ city: STRING, zip: LONG });

const change = (before, after, stored, kept = stored, fresh = kept) => ({ before, after, stored, kept, fresh });

export const IN_PLACE = {
  'the same': change(STRING, STRING, 'a;b'),
  'int to long': change(INT, LONG, 7, 7, 2 ** 40),
  'float to double': change(pinned('float'), DOUBLE, 1.5, 1.5, 0.1),
  'a wider decimal': change(pinned('decimal(5,2)'), pinned('decimal(9,2)'), 1.25, 1.25, 123456.75),
  'a new comment': change(STRING, { ...STRING, description: "it's \\ $" + '{x};\nnew' }, 'a'),
  'a field added': change(
    CITY,
    objectOf({ city: STRING, geo: objectOf({ at: pinned('timestamp_ntz') }, ['at']), zip: LONG }),
    { city: 'a', zip: 1 },
    undefined,
    { city: 'b', geo: { at: '2024-01-02T03:04:05' }, zip: 2 },
  ),
  'a field renamed': change(
    CITY,
    objectOf({ 'new town': { ...STRING, 'x-renamed-from': 'city' }, zip: LONG }),
    { city: 'a', zip: 1 },
    { 'new town': 'a', zip: 1 },
  ),
  'a field renamed by case, and widened': change(
    objectOf({ zip: INT }),
    objectOf({ ZIP: LONG }),
    { zip: 1 },
    { ZIP: 1 },
  ),
  'fields reordered': change(objectOf({ id: LONG, qty: LONG }), objectOf({ qty: LONG, id: LONG }), { id: 200, qty: 2 }),
  'a field made optional': change(
    objectOf({ a: LONG, b: LONG }, ['a']),
    objectOf({ a: LONG, b: LONG }),
    { a: 1 },
    undefined,
    { b: 2 },
  ),
};

export const COPIED = {
  'long to int': change(LONG, INT, 7),
  'double to long': change(DOUBLE, LONG, 7),
  'double to float': change(DOUBLE, pinned('float'), 0.1),
  'long to double': change(LONG, DOUBLE, 2 ** 53, undefined, 0.5),
  'long to string': change(LONG, STRING, 7, '7'),
  'boolean to long': change(BOOLEAN, LONG, true, 1),
  'string to long': change(STRING, LONG, '-7', -7),
  'string to double': change(STRING, DOUBLE, '1.10', 1.1),
  'string to decimal': change(STRING, pinned('decimal(5,2)'), '1.5', 1.5),
  'string to boolean': change(STRING, BOOLEAN, 'false', false),
  'string to timestamp': change(STRING, TIMESTAMP, MOMENT),
  'string to date': change(STRING, DATE, '2024-01-02'),
  'string to binary': change(STRING, BINARY, LONG_BASE64),
  'binary to string': change(BINARY, STRING, LONG_BASE64),
  'timestamp to string': change(TIMESTAMP, STRING, '2024-01-02T03:04:00Z'),
  'timestamp with a fraction to string': change(TIMESTAMP, STRING, MOMENT),
  'timestamp to date': change(TIMESTAMP, DATE, '2024-01-02T00:00:00Z', '2024-01-02'),
  'date to timestamp': change(DATE, TIMESTAMP, '2024-01-02', '2024-01-02T00:00:00Z', MOMENT),
  'string to strings': change(STRING, arrayOf(STRING), 'red', ['red']),
  'integer to integers': change(INT, arrayOf(LONG), 7, [7]),
  'strings to string': change(arrayOf(STRING), STRING, ['a', 'b'], '["a","b"]'),
  'integers to integer': change(arrayOf(LONG), LONG, [7], 7),
  'struct to structs': change(CITY, arrayOf(CITY), { city: 'a' }, [{ city: 'a' }]),
  'struct to fallback': change(objectOf({ at: TIMESTAMP, n: LONG }), ANY, { at: MOMENT, n: 1 }),
  'struct to map': change(CITY, mapOf(STRING), { zip: 1 }, { zip: '1' }),
  'map to struct': change(mapOf(STRING), CITY, { city: 'a', zip: '1' }, { city: 'a', zip: 1 }),
  'fallback to struct': change(ANY, objectOf({ at: TIMESTAMP, in: arrayOf(CITY), x: ANY }, ['at']), {
    at: MOMENT,
    in: [{ zip: 1 }],
    x: { y: [1] },
  }),
  'fallback to map': change(ANY, mapOf(LONG), { a: 1 }),
  'an array in a fallback to array': change(ANY, arrayOf(LONG), [1, 2]),
  'one value in a fallback to array': change(ANY, arrayOf(STRING), 'red', ['red']),
  'a large double to string': change(DOUBLE, STRING, 12345678.9, '12345678.9'),
  'a small float to string': change(pinned('float'), STRING, 0.00000015, '0.00000015'),
  'a decimal zero to string': change(pinned('decimal(12,10)'), STRING, 0, '0.0000000000'),
  'a field made required': change(CITY, objectOf({ city: STRING, zip: LONG }, ['zip']), { zip: 1 }),
};

/** The old field stays in the table with its values. */
export const LEFT_BEHIND = {
  'a field removed': change(
    objectOf({ city: STRING, zip: LONG }, ['city']),
    objectOf({ zip: LONG }),
    { city: 'a', zip: 1 },
    undefined,
    { zip: 2 },
  ),
  'a field that may be renamed': change(CITY, objectOf({ town: STRING, zip: LONG }), { city: 'a', zip: 1 }, undefined, {
    town: 'b',
  }),
};

export const LOST = {
  'a long number in JSON to a text field': change(STRING, objectOf({ n: STRING }), '{"n":1234567890.12345678901}'),
  'long to int': change(LONG, INT, 2 ** 40),
  'a fraction to long': change(DOUBLE, LONG, 1.5),
  'more decimals than fit': change(STRING, pinned('decimal(5,2)'), '1.239'),
  'a leading zero': change(STRING, LONG, '007'),
  'a word to double': change(STRING, DOUBLE, 'red'),
  'a year to timestamp': change(STRING, TIMESTAMP, '2024'),
  'nanoseconds to timestamp': change(STRING, TIMESTAMP, '2024-01-02T03:04:05.123456789Z'),
  'a time of day to date': change(TIMESTAMP, DATE, MOMENT),
  'a word to struct': change(STRING, CITY, 'red'),
  'cut-off JSON to struct': change(STRING, CITY, '{"city":"a","zip":'),
  'a key with no field': change(ANY, CITY, { city: 'a', other: 1 }),
  'a field of the wrong type': change(ANY, arrayOf(CITY), [{ city: 'a', zip: 'x' }]),
  'two elements to one': change(arrayOf(LONG), LONG, [1, 2]),
  'a struct to long': change(mapOf(arrayOf(CITY)), mapOf(arrayOf(LONG)), { k: [{ zip: 1 }] }),
  'a number to timestamp': change(LONG, TIMESTAMP, 1700000000),
};

const NAMES = [
  'qty',
  'order',
  'current_date',
  'a b',
  'a.b',
  "it's",
  'a`b',
  'größe',
  '1',
  'x1',
  't',
  'element',
  'a;b',
  'k',
];

const WRAPPERS = {
  array: { schema: arrayOf, value: (value) => [value, null] },
  map: { schema: mapOf, value: (value) => ({ key: value, none: null }) },
  struct: {
    schema: (schema, name) => objectOf({ n: LONG, [name]: schema }, [name]),
    value: (value, name) => ({ n: 1, [name]: value }),
  },
};

function wrapped(leaf, [kind, name]) {
  const { schema, value } = WRAPPERS[kind];
  const [before, after] = [leaf.before, leaf.after].map((side) => schema(side, name));
  return change(before, after, ...[leaf.stored, leaf.kept, leaf.fresh].map((side) => value(side, name)));
}

/** A table of columns: [name, change, whether it is required]. Its second stored row has only what is required. */
export function tableCase(columns) {
  const required = columns.filter((column) => column[2]);
  const members = (part, chosen = columns) => Object.fromEntries(chosen.map(([name, leaf]) => [name, leaf[part]]));
  const schema = (part) =>
    objectOf({ id: LONG, ...members(part), last: LONG }, ['id', ...required.map(([name]) => name)]);
  const rows = (part) => [
    { id: 1, ...members(part), last: 200 },
    { id: 2, ...members(part, required) },
  ];
  return {
    before: schema('before'),
    after: schema('after'),
    stored: rows('stored'),
    expected: rows('kept'),
    fresh: [{ id: 3, ...members('fresh'), last: 300 }],
  };
}

/** Pairs with several changes at once. Two in five have only changes that some table takes in place. */
export function seededCases(count, more = {}) {
  const name = fc.constantFrom(...NAMES);
  const wrappers = fc.array(fc.tuple(fc.constantFrom(...Object.keys(WRAPPERS)), name), { maxLength: 2 });
  const columnsOf = (leaves) =>
    fc.uniqueArray(fc.tuple(name, fc.constantFrom(...leaves), wrappers, fc.boolean()), {
      minLength: 3,
      maxLength: 5,
      selector: ([first]) => first,
    });
  const columns = fc.oneof(
    { weight: 2, arbitrary: columnsOf(Object.values({ ...IN_PLACE, ...more })) },
    { weight: 3, arbitrary: columnsOf(Object.values({ ...IN_PLACE, ...COPIED, ...more })) },
  );
  return fc
    .sample(columns, { seed: 16, numRuns: count, unbiased: true })
    .map((drawn) =>
      tableCase(drawn.map(([column, leaf, around, isRequired]) => [column, around.reduce(wrapped, leaf), isRequired])),
    );
}

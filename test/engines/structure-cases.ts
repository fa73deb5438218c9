import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';
import { tableOf } from './type-cases.js';

const arrayOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const orNull = (schema) => ({ ...schema, type: [schema.type, 'null'] });
const pinned = (type) => ({ type: 'string', 'x-spark-type': type });
const CITY = objectOf({ city: STRING });
const CITY_OR_TEXT = { anyOf: [CITY, STRING] };
const BIG = 2 ** 40;

/** A change of the column `c`, with one stored and one new value, and a query that existed before it. */
function changeOf(name, [before, after], [stored, fresh], select = 'c', required = [[], []]) {
  const columns = (schema) => ({ note: STRING, ...(schema && { c: schema }) });
  return {
    name,
    before: tableOf(columns(before), required[0]),
    after: tableOf(columns(after), required[1]),
    stored: [{ id: 1, note: 'old', c: stored }],
    fresh: [{ id: 2, note: 'new', c: fresh }],
    query: `SELECT id, ${select} AS v FROM your_table ORDER BY id`,
  };
}

const added = (name, schema, value, required = []) =>
  changeOf(name, [undefined, schema], [undefined, value], 'note', [[], required]);

function withColumns(name, columns, fresh) {
  return {
    ...changeOf(name, [STRING, STRING], ['x', 'y']),
    after: tableOf(columns),
    fresh: [{ id: 2, note: 'new', ...fresh }],
  };
}

export const STRUCTURE_CASES = [
  added('add a column', STRING, 'x'),
  added('add a required column', STRING, 'x', ['c']),
  changeOf(
    'add a field inside an array',
    [arrayOf(CITY), arrayOf(objectOf({ zip: STRING, city: STRING }))],
    [[{ city: 'a' }], [{ zip: '1', city: 'b' }]],
    'c[0].city',
  ),
  changeOf(
    'add a field inside a map',
    [mapOf(CITY), mapOf(objectOf({ city: STRING, zip: STRING }))],
    [{ k: { city: 'a' } }, { k: { city: 'b', zip: '1' } }],
    "c['k'].city",
  ),
  changeOf('remove a column', [STRING, undefined], ['x', undefined]),
  changeOf('remove a required column', [STRING, undefined], ['x', undefined], 'c', [['c'], []]),
  changeOf(
    'remove a field inside an array',
    [arrayOf(objectOf({ city: STRING, zip: LONG })), arrayOf(CITY)],
    [[{ city: 'a', zip: 1 }], [{ city: 'b' }]],
    'c[0].zip',
  ),
  withColumns('rename a column', { note: STRING, d: { ...STRING, 'x-renamed-from': 'c' } }, { d: 'y' }),
  withColumns('rename a column by case', { note: STRING, C: STRING }, { C: 'y' }),
  changeOf(
    'rename a field inside a map',
    [mapOf(CITY), mapOf(objectOf({ town: { ...STRING, 'x-renamed-from': 'city' } }))],
    [{ k: { city: 'a' } }, { k: { town: 'b' } }],
    "c['k'].city",
  ),
  withColumns('reorder columns', { c: STRING, note: STRING }, { c: 'y' }),
  changeOf('make a column required', [STRING, STRING], [undefined, 'y'], 'c', [[], ['c']]),
  changeOf('make a column optional', [STRING, STRING], ['x', undefined], 'c', [['c'], []]),
  changeOf(
    'make a nested field optional',
    [objectOf({ city: STRING }, ['city']), CITY],
    [{ city: 'a' }, {}],
    'c.city',
    [['c'], ['c']],
  ),
  changeOf('forbid null elements', [arrayOf(orNull(STRING)), arrayOf(STRING)], [['a', null], ['b']]),
  changeOf('allow null map values', [mapOf(STRING), mapOf(orNull(STRING))], [{ k: 'a' }, { k: null }]),
  changeOf('struct to string', [CITY, CITY_OR_TEXT], [{ city: 'a' }, 'text'], 'c.city'),
  changeOf('string to struct', [CITY_OR_TEXT, CITY], [{ city: 'a' }, { city: 'b' }], "get_json_object(c, '$.city')"),
  changeOf(
    'struct to string inside an array',
    [arrayOf(CITY), arrayOf(CITY_OR_TEXT)],
    [[{ city: 'a' }], ['text']],
    'c[0].city',
  ),
  changeOf(
    'string to struct inside a map',
    [mapOf(CITY_OR_TEXT), mapOf(CITY)],
    [{ k: { city: 'a' } }, { k: { city: 'b' } }],
    "get_json_object(c['k'], '$.city')",
  ),
  changeOf(
    'int to long inside an array',
    [arrayOf(objectOf({ n: INT, city: STRING })), arrayOf(objectOf({ n: LONG, city: STRING }))],
    [[{ n: 1, city: 'a' }], [{ n: BIG, city: 'b' }]],
    'c[0].n',
  ),
  changeOf('int to long inside a map', [mapOf(INT), mapOf(LONG)], [{ k: 1 }, { k: BIG }]),
  changeOf('long to int inside an array', [arrayOf(LONG), arrayOf(INT)], [[1, BIG], [2]]),
  changeOf('void to struct', [{ type: 'null' }, CITY], [null, { city: 'b' }], 'c IS NULL'),
  added('add a timestamp without zone', pinned('timestamp_ntz'), '2024-05-17T10:30:00'),
  added('add an interval', pinned('interval day'), '3'),
  added('add a variant', { 'x-spark-type': 'variant' }, { a: 1 }),
  added('add a void column', { type: 'null' }, null),
  added('add an array of void', arrayOf({ type: 'null' }), [null]),
  added('add an empty struct', objectOf({ never: false }), {}),
  withColumns('add a name with a space', { note: STRING, c: STRING, 'unit price': LONG }, { c: 'y', 'unit price': 1 }),
  added('add an array of structs with a required field', arrayOf(objectOf({ city: STRING }, ['city'])), [
    { city: 'a' },
  ]),
  added('add names that differ by case', objectOf({ city: STRING, CITY: STRING }), { city: 'a', CITY: 'b' }),
];

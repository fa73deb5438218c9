import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';
import { tableOf } from './type-cases.js';

const arrayOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const orText = (schema) => ({ anyOf: [schema, STRING] });
const number = (value) => `number ${value}`;
const CITY = objectOf({ city: STRING });
const BIG = 2 ** 40;
const ODD_PAST_DOUBLES = '9007199254740993';

/** `count` is what the count query must give on the stored values; `answers`, what each rewritten query must give for the first. */
function adviceCase(name, [before, after], values, { count, answers = [] }, column = 'c') {
  const stored = values.map((value, id) =>
    JSON.stringify({ id, [column]: value }).replace(`"${ODD_PAST_DOUBLES}"`, ODD_PAST_DOUBLES),
  );
  return { name, before: tableOf({ [column]: before }), after: tableOf({ [column]: after }), stored, count, answers };
}

/** Keys that a JSON path needs care for, or cannot say at all. */
export const AWKWARD_KEYS = [
  'a b',
  'a.b',
  'a[0',
  "it's",
  'a]b',
  'why?',
  "it's.odd",
  '*',
  '*x',
  ' a',
  'a..b',
  'a. b',
  'a\\b',
  'a"b',
  'a`b',
  '1',
  'größe',
  '$' + '{env:HOME}',
  'a\nb',
  'a-b',
  '@type',
];

export const ADVICE_CASES = [
  adviceCase('narrowed', [LONG, INT], [BIG, -BIG, 5, null], { count: 2 }),
  adviceCase(
    'narrowed deep inside',
    [mapOf(arrayOf(objectOf({ n: LONG }))), mapOf(arrayOf(objectOf({ n: INT })))],
    [{ k: [{ n: 1 }, { n: BIG }] }, { k: [{ n: 1 }] }, {}],
    { count: 1 },
  ),
  adviceCase('narrowed to a whole number', [{ type: 'number' }, LONG], [1.5, 2], { count: 1 }),
  adviceCase(
    'narrowed to a date',
    [
      { type: 'string', format: 'date-time' },
      { type: 'string', format: 'date' },
    ],
    ['2024-05-17T10:30:00Z', '2024-05-17T00:00:00Z'],
    { count: 1 },
  ),
  adviceCase('widened with loss', [LONG, { type: 'number' }], [ODD_PAST_DOUBLES, 2], { count: 1 }),
  ...['order', 'current_date', "it's `odd`", 'a.b'].map((column) =>
    adviceCase(`narrowed at ${column}`, [LONG, INT], [BIG, 5], { count: 1 }, column),
  ),
  adviceCase('removed', [objectOf({ a: STRING, b: LONG }), objectOf({ a: STRING })], [{ b: 1 }, { a: 'x' }], {
    count: 1,
  }),
  adviceCase('renamed', [CITY, objectOf({ town: STRING })], [{ city: 'a', town: 'a' }, {}], {
    count: 1,
    answers: ['a'],
  }),
  adviceCase('made required', [CITY, objectOf({ city: STRING }, ['city'])], [{ city: 'a' }, {}, null], { count: 1 }),
  adviceCase(
    'required field added',
    [arrayOf(CITY), arrayOf(objectOf({ city: STRING, zip: STRING }, ['zip']))],
    [[{ city: 'a' }], []],
    { count: 1 },
  ),
  adviceCase(
    'null elements forbidden',
    [arrayOf({ type: ['string', 'null'] }), arrayOf(STRING)],
    [['a', null], ['a']],
    { count: 1 },
  ),
  adviceCase(
    'struct to fallback',
    [objectOf({ city: STRING, zip: INT, geo: arrayOf(LONG) }), { type: 'object' }],
    [{ city: 'a', zip: 1, geo: [2] }, null],
    { count: 1, answers: ['a', number(1), [number(2)]] },
  ),
  adviceCase('struct to fallback in an array', [arrayOf(CITY), arrayOf(orText(CITY))], [[{ city: 'a' }]], {
    count: 1,
    answers: [['a']],
  }),
  adviceCase('struct to fallback in a map', [mapOf(CITY), mapOf(orText(CITY))], [{ k: { city: 'a' } }], {
    count: 1,
    answers: [{ k: 'a' }],
  }),
  adviceCase('array to fallback', [arrayOf(LONG), orText(arrayOf(LONG))], [[1]], { count: 1, answers: [[number(1)]] }),
  adviceCase('long to fallback', [LONG, orText(LONG)], [7], { count: 1, answers: [number(7)] }),
  adviceCase('timestamp to string', [{ type: 'string', format: 'date-time' }, STRING], ['2024-05-17T10:30:00Z'], {
    count: 1,
    answers: ['datetime 2024-05-17 10:30:00'],
  }),
  adviceCase('string to timestamp', [STRING, { type: 'string', format: 'date-time' }], ['2024-01-02T03:04:05Z'], {
    count: 1,
    answers: ['2024-01-02T03:04:05Z'],
  }),
  adviceCase('fallback to struct', [{ type: 'object' }, CITY], [{ city: 'a' }], {
    count: 1,
    answers: ['{"city":"a"}'],
  }),
  adviceCase('fallback to map', [{ type: 'object' }, mapOf(LONG)], [{ a: 1, b: 2 }], {
    count: 1,
    answers: [['a', 'b'], '{"a":1,"b":2}'],
  }),
  adviceCase('fallback to long', [orText(LONG), LONG], [7], { count: 1, answers: ['7'] }),
  adviceCase(
    'hidden field removed',
    [orText(objectOf({ a: STRING, b: CITY })), orText(objectOf({ a: STRING, b: objectOf({ zip: LONG }) }))],
    [{ b: { city: 'x' } }, { a: 'x' }, 'text'],
    { count: 1 },
  ),
  ...AWKWARD_KEYS.map((key) =>
    adviceCase(
      `hidden key ${key}`,
      [objectOf({ [key]: STRING }), { type: 'object' }],
      [{ other: 'wrong', [key]: 'right' }],
      { count: 1, answers: ['right'] },
    ),
  ),
];

const EXAMPLE_PAIRS = [
  ['long to int in an array', arrayOf(LONG), arrayOf(INT), (value) => `[1,${value}]`],
  ['long to int in a map', mapOf(LONG), mapOf(INT), (value) => `{"a":1,"b":${value}}`],
  ['struct to fallback', objectOf({ city: STRING }, ['city']), orText(CITY)],
  ['struct to array', CITY, arrayOf(CITY)],
  ['array to struct', arrayOf(STRING), CITY],
  ['string to map', STRING, mapOf(STRING)],
  ['fallback to struct', orText(CITY), CITY],
  ['long to fallback', LONG, orText(LONG)],
  ['quoted decimal to double', { type: 'string', 'x-spark-type': 'decimal(9,2)' }, { type: 'number' }],
];

/** Changes with an example beyond the atomic pairs. `wrap` puts the example where its column is. */
export const EXAMPLE_CASES = EXAMPLE_PAIRS.map(([name, before, after, wrap]) => ({
  name,
  before: tableOf({ c: before }),
  after: tableOf({ c: after }),
  wrap,
}));

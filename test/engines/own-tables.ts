import { printType, verifySchema } from '../../src/index.js';
import { INT, LONG, mapSchema, objectOf, STRING } from '../helpers/schemas.js';
import { errorIn, query } from './steps.js';

const SCHEMA = objectOf(
  {
    id: LONG,
    small: INT,
    'a b: (c)': { type: 'string', format: 'date-time', description: "it's" },
    price: { 'x-spark-type': 'decimal(9,2)' },
    lines: { type: 'array', items: objectOf({ tags: { type: 'object', additionalProperties: { type: 'boolean' } } }) },
    pair: { type: 'array', items: [LONG, STRING], additionalItems: false },
  },
  ['id'],
);
const ROW = '{"id":1,"price":1.25,"lines":[{"tags":{"k":true}}],"pair":[7,"a"]}';
const COLUMNS =
  'id BIGINT NOT NULL, small BIGINT, `a b: (c)` TIMESTAMP COMMENT "it\'s", price DECIMAL(9,2), lines ARRAY<STRUCT<tags: MAP<STRING, BOOLEAN>>>, pair ARRAY<STRING>, source VARCHAR(20)';

/** A table that Spark makes, for `verify`, and JSON that it reads with the text that `export` writes. */
export function jobs() {
  const read = (options) =>
    query('SELECT price, lines, pair FROM your_table', {
      schema: JSON.parse(printType(mapSchema(SCHEMA, options), 'json')),
      lines: [ROW],
    });
  return {
    table: [
      query(`CREATE TABLE iceberg.db.own (${COLUMNS}) USING iceberg`),
      { op: 'describe', name: 'iceberg.db.own' },
    ],
    read: [read({ tuples: 'array' })],
  };
}

export function observe({ table, read }) {
  return { forms: errorIn(table) ?? table[1].value, read: errorIn(read) ?? read[0].value.rows[0] };
}

export const verifyOwnTable = (form, options = {}) => verifySchema(SCHEMA, form, options);

import { objectOf } from '../helpers/schemas.js';

/** Each atomic type, as a schema would ask for it, with values as JSON text that reach for its ends. */
export const ATOMIC_TYPES = [
  ['boolean', { type: 'boolean' }, ['true', 'false']],
  ['tinyint', { type: 'integer', minimum: -128, maximum: 127 }, ['127', '-128']],
  ['smallint', { type: 'integer', minimum: -32768, maximum: 32767 }, ['32767', '-32768']],
  ['int', { type: 'integer', minimum: -2147483648, maximum: 2147483647 }, ['2147483647', '-2147483648']],
  ['bigint', { type: 'integer' }, ['9223372036854775807', '-9223372036854775807']],
  ['float', { type: 'number', 'x-spark-type': 'float' }, ['1.5', '1.2676506002282294e30']],
  ['double', { type: 'number' }, ['0.1', '1e300']],
  ['decimal(4,0)', { type: 'number', 'x-spark-type': 'decimal(4,0)' }, ['9999', '-9999']],
  ['decimal(10,2)', { type: 'number', 'x-spark-type': 'decimal(10,2)' }, ['99999999.99', '-0.01']],
  ['decimal(14,4)', { type: 'number', 'x-spark-type': 'decimal(14,4)' }, ['9999999999.9999', '-0.0001']],
  ['decimal(22,2)', { type: 'number', 'x-spark-type': 'decimal(22,2)' }, ['99999999999999999999.99', '-0.01']],
  ['string', { type: 'string' }, ['"some text!"', '""']],
  ['binary', { type: 'string', 'x-spark-type': 'binary' }, ['"/wAB"', '"c3Bhcms="']],
  ['date', { type: 'string', format: 'date' }, ['"2024-05-17"', '"1969-12-31"']],
  [
    'timestamp',
    { type: 'string', format: 'date-time' },
    ['"2024-05-17T10:30:00Z"', '"2024-05-17T23:30:00.123456-05:00"'],
  ],
  [
    'timestamp_ntz',
    { type: 'string', 'x-spark-type': 'timestamp_ntz' },
    ['"2024-05-17T10:30:00"', '"1969-12-31T23:59:59.5"'],
  ],
  ['interval year to month', { type: 'string', 'x-spark-type': 'interval year to month' }, ['"1-2"', '"-0-11"']],
  ['interval day', { type: 'string', 'x-spark-type': 'interval day' }, ['"3"', '"-10"']],
  [
    'interval day to second',
    { type: 'string', 'x-spark-type': 'interval day to second' },
    ['"1 02:03:04.5"', '"-0 00:00:01"'],
  ],
  ['void', { type: 'null' }, ['null', 'null']],
  ['variant', { 'x-spark-type': 'variant' }, ['{"a":[1]}', '"text"']],
].map(([name, schema, values]) => ({ name, schema, values }));

/** A table of an id and these columns. */
export const tableOf = (properties, required = []) => objectOf({ id: { type: 'integer' }, ...properties }, required);

export const TYPE_PAIRS = ATOMIC_TYPES.flatMap((from) =>
  ATOMIC_TYPES.filter((to) => to !== from).map((to) => ({
    name: `${from.name} -> ${to.name}`,
    from,
    to,
    before: tableOf({ c: from.schema }),
    after: tableOf({ c: to.schema }),
  })),
);

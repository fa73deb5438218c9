import { INT, objectOf, STRING } from '../helpers/schemas.js';
import { errorIn, query, sourceOf, tableOn } from './steps.js';
import { tableOf } from './type-cases.js';

const readColumn = (schema, value, required = []) => [
  query('SELECT c FROM your_table', sourceOf(tableOf({ c: schema }, required), [`{"id":1,"c":${value}}`])),
];

function oldRowInNewTable(format) {
  const table = `${format === 'iceberg' ? 'iceberg.db.' : ''}not_null_${format}`;
  const source = sourceOf(tableOf({ c: STRING }, ['c']), [{ id: 1 }]);
  const steps = [
    query(`CREATE TABLE ${table} (${source.ddl}) USING ${format}`),
    { op: 'execute', text: `INSERT INTO ${table} SELECT * FROM the_rows`, source },
    query(`SELECT c FROM ${table}`),
  ];
  return [`an old row in a new NOT NULL ${format} table`, steps];
}

/** What messages and notes say of the engines, beyond levels, SQL and examples. */
export function jobs(work) {
  const byte = sourceOf(tableOf({ c: { type: 'integer', minimum: 0, maximum: 9 } }), [{ id: 1, c: 1 }]);
  const { create, append, table } = tableOn('delta', 'claims', work);
  const iceberg = tableOn('iceberg', 'claims', work);
  return {
    'a tuple': readColumn(
      { type: 'array', items: [STRING, { type: 'boolean' }], additionalItems: false },
      '["a",true]',
    ),
    'a tuple pinned to array<string>': readColumn({ 'x-spark-type': 'array<string>' }, '["a",1]'),
    'an integer past LongType': readColumn({ type: 'integer' }, '9223372036854775808'),
    'an integer written as 1.0': readColumn({ type: 'integer' }, '1.0'),
    'a null in a NOT NULL column': readColumn(STRING, 'null', ['c']),
    'an object pinned to string': readColumn({ ...objectOf({ a: STRING }), 'x-spark-type': 'string' }, '{"a":"b"}'),
    'DataFrame.to a NOT NULL column': [
      { op: 'conform', by: 'to', source: sourceOf(tableOf({ c: STRING }, ['c']), [{ id: 1 }]) },
    ],
    'DataFrame.to a NOT NULL column, with valid rows': [
      { op: 'conform', by: 'to', source: sourceOf(tableOf({ c: STRING }, ['c']), [{ id: 1, c: 'a' }]) },
    ],
    ...Object.fromEntries(['parquet', 'delta', 'iceberg'].map((format) => oldRowInNewTable(format))),
    'an Iceberg write out of order, by default': [
      iceberg.create(byte),
      { ...iceberg.append(sourceOf(objectOf({ c: INT, id: INT }), [{ id: 2, c: 1 }])), options: {} },
      iceberg.run('SELECT c FROM your_table'),
    ],
    'saveAsTable of an int into a Delta byte': [
      create(byte),
      { ...append(sourceOf(tableOf({ c: INT }), [{ id: 2, c: 70000 }])), path: undefined, table },
      query(`SELECT c FROM ${table}`),
    ],
  };
}

export function observe(results) {
  return Object.fromEntries(
    Object.entries(results).map(([name, steps]) => [
      name,
      errorIn(steps) ? `failed: ${errorIn(steps)}` : steps.at(-1).value.rows[0].c,
    ]),
  );
}

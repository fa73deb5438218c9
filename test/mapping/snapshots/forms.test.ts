import { expect, test } from 'vitest';
import { verifySchema } from '../../../src/index.js';
import { parseTable } from '../../../src/mapping/snapshots/parse-table.js';
import { simpleString } from '../../../src/mapping/spark/print-ddl.js';
import { cli } from '../../helpers/cli.js';
import { CLEAN_ENV, scratchFolder, writeFiles } from '../../helpers/repository.js';
import { LONG, objectOf, STRING } from '../../helpers/schemas.js';

const TYPE = 'struct<id:bigint,at:timestamp,lines:array<struct<price:decimal(9,2)>>,dt:date>';
const field = (name, type) => ({ name, type, nullable: true, metadata: {} });
const lines = {
  type: 'array',
  elementType: { type: 'struct', fields: [field('price', 'decimal(9,2)')] },
  containsNull: true,
};
const sparkJson = JSON.stringify({
  type: 'struct',
  fields: [
    { ...field('id', 'long'), metadata: { comment: "it's" } },
    field('at', 'timestamp'),
    field('lines', lines),
    field('dt', 'date'),
  ],
});
const COLUMNS = [
  ['id', 'bigint'],
  ['at', 'timestamp'],
  ['lines', 'array<struct<price:decimal(9,2)>>'],
  ['dt', 'date'],
];
const SECTIONS = [
  ['# Partition Information', ''],
  ['# col_name', 'data_type'],
  ['dt', 'date'],
  ['', ''],
  ['# Detailed Table Information', ''],
  ['Provider', 'delta'],
];
const grid = (rows) =>
  [
    '+--+--+--+',
    '|col_name|data_type|comment|',
    '+--+--+--+',
    ...rows.map((row) => `|${row.join(' |')}|NULL|`),
    '+--+--+--+',
  ].join('\n');
const jsonRows = (rows) => rows.map(([col_name, data_type]) => JSON.stringify({ col_name, data_type })).join('\n');
const inIceberg = (id, name, type) => ({ id, name, required: false, type });
const icebergSchema = {
  type: 'struct',
  'schema-id': 1,
  fields: [
    inIceberg(1, 'id', 'long'),
    inIceberg(2, 'at', 'timestamptz'),
    inIceberg(3, 'lines', {
      type: 'list',
      element: { type: 'struct', fields: [inIceberg(5, 'price', 'decimal(9, 2)')] },
      'element-required': false,
    }),
    inIceberg(4, 'dt', 'date'),
  ],
};
const named = (name, type) => ({ name, type: typeof type === 'string' ? { name: type } : type, nullable: true });
const BY_DAY = [{ column: ['dt'] }];

test.each([
  [
    'SHOW CREATE TABLE',
    "-- saved by hand\nCREATE TABLE a.`b c` (\n id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH 1) COMMENT 'it\\'s, too',\n at TIMESTAMP DEFAULT now(),\n lines ARRAY<STRUCT<price: DECIMAL(9,2)>>,\n dt DATE,\n CONSTRAINT pk PRIMARY KEY (id))\nUSING iceberg\nPARTITIONED BY (days(at), bucket(8, id))\nTBLPROPERTIES ('using' = 'x');",
    {
      format: 'iceberg',
      partitions: [
        { transform: 'days', column: ['at'] },
        { transform: 'bucket', size: 8, column: ['id'] },
      ],
    },
  ],
  [
    "Hive's DDL",
    'CREATE EXTERNAL TABLE t (id bigint, at timestamp, lines array<struct<price:decimal(9,2)>>) PARTITIONED BY (dt date) STORED AS PARQUET',
    { partitions: BY_DAY },
  ],
  ['the DESCRIBE grid', grid([...COLUMNS, ...SECTIONS]), { format: 'delta', partitions: BY_DAY }],
  [
    'the same from a SQL shell',
    [...COLUMNS, ...SECTIONS].map((row) => `${row.join('  \t')}\t`).join('\r\n'),
    { partitions: BY_DAY },
  ],
  ['its rows as JSON', jsonRows([...COLUMNS, ...SECTIONS]), { partitions: BY_DAY }],
  [
    'schema.json() with those rows',
    `${sparkJson}\n${jsonRows([['lines', 'struct<... 2 more fields>'], ...SECTIONS])}`,
    { format: 'delta', partitions: BY_DAY },
  ],
  [
    'DESCRIBE AS JSON',
    JSON.stringify({
      columns: [
        named('id', 'bigint'),
        named('at', 'timestamp_ltz'),
        named('lines', {
          name: 'array',
          element_type: { name: 'struct', fields: [named('price', { name: 'decimal', precision: 9, scale: 2 })] },
        }),
        named('dt', 'date'),
      ],
      provider: 'parquet',
      partition_columns: ['dt'],
    }),
    { format: 'parquet', partitions: BY_DAY },
  ],
  [
    'a Delta log',
    `{"commitInfo":{}}\n${JSON.stringify({ metaData: { schemaString: sparkJson, partitionColumns: ['dt'] } })}\n`,
    { format: 'delta', partitions: BY_DAY },
  ],
  [
    "Iceberg's metadata",
    JSON.stringify({
      'format-version': 2,
      'current-schema-id': 1,
      schemas: [{ type: 'struct', 'schema-id': 0, fields: [] }, icebergSchema],
      'default-spec-id': 0,
      'partition-specs': [{ 'spec-id': 0, fields: [{ transform: 'day', 'source-id': 2 }] }],
    }),
    { format: 'iceberg', partitions: [{ transform: 'days', column: ['at'] }] },
  ],
  ["Iceberg's schema", JSON.stringify(icebergSchema), { format: 'iceberg' }],
  [
    'print(df.schema)',
    "StructType([StructField('id', LongType(), True), StructField('at', TimestampType(), True), StructField('lines', ArrayType(StructType([StructField('price', DecimalType(9,2), True)]), True), True), StructField('dt', DateType(), True)])",
    {},
  ],
  ["a Python prompt's echo", `>>> df.schema.json()\n'${sparkJson.replace("'", "\\'")}'\n`, {}],
])('%s is read', (_form, text, more) => {
  const snapshot = parseTable(text, 't');
  expect([simpleString(snapshot.type), snapshot]).toMatchObject([TYPE, more]);
});

test.each([
  ['a type', grid([['lines', 'array<struct<pric...']]), 4],
  [
    'a name',
    grid([
      ['id', 'bigint'],
      ['a_very_long_colum...', 'int'],
    ]),
    5,
  ],
  ['its rows', `${grid(COLUMNS)}\nonly showing top 20 rows`, 9],
])('a grid that cuts %s short is refused with the cure', (_what, text, line) => {
  expect(() => parseTable(text, 't')).toThrow(
    expect.objectContaining({ file: 't', line, message: expect.stringContaining('truncate=False') }),
  );
});

test("Iceberg's `timestamp` has no zone, and its `int` may be a short", () => {
  const table = JSON.stringify({ type: 'struct', fields: [inIceberg(1, 'at', 'timestamp'), inIceberg(2, 'n', 'int')] });
  const { differences } = verifySchema(
    objectOf({ at: { ...STRING, format: 'date-time' }, n: { ...LONG, minimum: 0, maximum: 999 } }),
    table,
  );
  expect(differences).toEqual([{ column: 'at', kind: 'type', mapped: 'timestamp', table: 'timestamp_ntz' }]);
});

test.each([
  'id BIGINT, x TIME(6)',
  'id BIGINT, x GEOMETRY(4326), y VARCHAR(9) COLLATE UTF8_LCASE',
  JSON.stringify({ type: 'struct', fields: [field('id', 'long'), field('x', { type: 'udt', class: 'Vector' })] }),
])('a type that no schema maps to matters only in a column of the schema: %s', (table) => {
  expect([objectOf({ id: LONG }), objectOf({ x: STRING })].map((schema) => verifySchema(schema, table).passed)).toEqual(
    [true, false],
  );
});

test('two names in another script are two names', () => {
  expect(verifySchema(objectOf({ 名前: STRING }), '住所 STRING').differences.map(({ kind }) => kind)).toEqual([
    'missing',
    'table-only',
  ]);
});

test('`-` is standard input', () => {
  const folder = writeFiles(scratchFolder(), { 'a.json': objectOf({ id: LONG }) });
  expect(
    ['id BIGINT', 'id STRING'].map((input) => cli(folder, ['verify', 'a.json', '-'], CLEAN_ENV, input).status),
  ).toEqual([0, 1]);
});

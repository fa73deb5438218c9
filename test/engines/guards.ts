import { isInRepeatedHour } from '../../src/targets/spark-copy.js';
import { convertAtom } from '../../src/targets/sql/atom-conversion.js';
import { toText } from '../../src/targets/sql/expressions.js';
import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';
import { releaseName } from './engine.js';
import { errorIn } from './steps.js';

const from = (key, schema = STRING) => ({ ...schema, 'x-renamed-from': key });
const event = (properties, required) => objectOf({ id: INT, ...properties }, required);
const python = (text) => ({ op: 'job', text: `${text}\nresult = spark.range(0)` });
const pinned = (type) => ({ type: 'number', 'x-spark-type': type });
const ALL = ['parquet', 'delta', 'iceberg'];
const DEPRECATED = { ...STRING, deprecated: true };

const identify = (...names) =>
  python(`location = spark.sql("DESCRIBE EXTENDED TABLE_NAME").where("col_name = 'Location'").first()[1]
spark._jvm.org.apache.iceberg.hadoop.HadoopTables().load(location).updateSchema().setIdentifierFields(${JSON.stringify(names)}).commit()`);
const GENERATED = python(
  `tables = spark._jvm.io.delta.tables.DeltaTable
double = tables.columnBuilder(spark._jsparkSession, "twice").dataType("INT").generatedAlwaysAs("n * 2").build()
tables.create(spark._jsparkSession).tableName("TABLE_NAME").addColumn("id", "INT").addColumn("n", "INT").addColumn(double).execute()`,
);
const DAY_FROM_LOS_ANGELES = python(`tables = spark._jvm.io.delta.tables.DeltaTable
day = tables.columnBuilder(spark._jsparkSession, "day").dataType("DATE").generatedAlwaysAs("CAST(ts AS DATE)").build()
tables.create(spark._jsparkSession).tableName("TABLE_NAME").addColumn("id", "INT").addColumn("zip", "STRING").addColumn("ts", "TIMESTAMP").addColumn(day).execute()
spark.conf.set("spark.sql.session.timeZone", "America/Los_Angeles")
spark.sql("SELECT 1 AS id, '0151' AS zip, TIMESTAMP'2024-01-01 20:00:00' AS ts").write.format("delta").mode("append").save(spark.sql("DESCRIBE DETAIL TABLE_NAME").first().location)`);
const NEW_POSTCODE = { before: event({ zip: STRING }), after: event({ zip: DEPRECATED, postcode: from('zip') }) };
const NEW_INNER_FIELD = {
  before: event({ t: objectOf({ a: STRING }) }),
  after: event({ t: objectOf({ a: DEPRECATED, b: from('a') }) }),
};
const TIMESTAMP = { kind: 'timestamp' };
const DAY = { ...STRING, 'x-spark-type': 'date' };
const POSITION = objectOf({ x: STRING, y: STRING, zip: STRING });
const RENAMED_ADDRESS = objectOf({ zip: DEPRECATED, postcode: from('zip') });
const WIDENING = "TBLPROPERTIES ('delta.enableTypeWidening' = 'true')";
const WIDER_FLOAT = {
  targets: ['delta-widening'],
  before: event({ k: pinned('float') }),
  after: event({ k: pinned('double') }),
};
const CHECK = 'ALTER TABLE TABLE_NAME ADD CONSTRAINT positive CHECK (n > 0)';
const ONE = { columns: 'id INT, n INT', values: '(1, 5)', before: event({ n: INT }) };

const refusedText = (schema, texts) =>
  texts.map((text) => [
    `${JSON.stringify(text)} becomes ${schema.type}`,
    {
      targets: ['parquet'],
      columns: 'id INT, v STRING',
      values: `(1, '${text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')}')`,
      before: event({ v: STRING }),
      after: event({ v: schema }),
    },
  ]);

/** With `rows`, the script must run and leave those. Without, it must stop before it changes anything. */
const CHANGES = {
  'a column in a CHECK is renamed': {
    ...ONE,
    targets: ['delta'],
    setup: [CHECK],
    after: event({ note: STRING, count: from('n', INT) }),
  },
  'a column in a CHECK is widened': {
    ...ONE,
    targets: ['delta-widening'],
    setup: [CHECK],
    after: event({ note: STRING, n: LONG }),
  },
  'a column behind a generated one is renamed': {
    ...ONE,
    targets: ['delta'],
    create: GENERATED,
    values: '(1, 5, 10)',
    after: event({ count: from('n', INT) }),
  },
  'a column beside a CHECK is renamed': {
    targets: ['delta'],
    columns: 'id INT, n INT, a STRING',
    values: "(1, 5, 'x')",
    setup: [CHECK],
    before: event({ n: INT, a: STRING }),
    after: event({ n: INT, b: from('a') }),
    rows: [{ n: 'number 5', b: 'x' }],
  },
  'an identifier becomes optional, with a rename': {
    targets: ['iceberg'],
    columns: 'id INT, a STRING, n INT NOT NULL, k INT NOT NULL',
    values: "(1, 'x', 5, 6)",
    setup: [identify('k')],
    before: event({ a: STRING, n: INT, k: INT }, ['n', 'k']),
    after: event({ b: from('a'), n: INT, k: INT }),
  },
  'a column that is a decimal is widened, with a rename': {
    targets: ['iceberg'],
    snapshots: [false],
    columns: 'id INT, a STRING, n DECIMAL(10,0)',
    values: "(1, 'x', 5)",
    before: event({ a: STRING, n: INT }),
    after: event({ b: from('a'), n: LONG }),
  },
  ...Object.fromEntries(
    refusedText(objectOf({ a: STRING }), [
      '{"a":"x"}{"a":"y"}',
      '{"a":"x"}\n{"a":"y"}',
      '{"a":"x"} oops',
      '{"a":"x","a":"y"}',
      '{"a":"x\\ud83d"}',
    ]),
  ),
  ...Object.fromEntries(refusedText({ type: 'number' }, ['123456789012345678901', '1e400', '1e-400', '5d', '-007'])),
  ...Object.fromEntries(refusedText(objectOf({ a: { type: 'number' } }), ['{"a":9007199254740993.0}', '{"a":1e400}'])),
  ...Object.fromEntries(refusedText(objectOf({ a: pinned('decimal(10,2)') }), ['{"a":19.999999999999999999}'])),
  ...Object.fromEntries(
    refusedText({ ...STRING, 'x-spark-type': 'timestamp_ntz' }, ['2024-01-01 10:00:00 America/New_York']),
  ),
  'JSON text with long numbers that a double or a string holds becomes a struct': {
    targets: ['parquet'],
    columns: 'id INT, v STRING',
    values: String.raw`(1, '{"n":0.30000000000000004,"a":"\\" 0.12345678901234567890 \\ud83d\\ude00"}')`,
    before: event({ v: STRING }),
    after: event({ v: objectOf({ n: { type: 'number' }, a: STRING }) }),
    rows: [{ v: { n: `number ${(0.1 + 0.2).toPrecision(52)}`, a: '" 0.12345678901234567890 😀' } }],
  },
  'text becomes a double': {
    targets: ['parquet'],
    columns: 'id INT, v STRING',
    values: "(1, '1.50'), (2, '-25e2'), (3, '0')",
    before: event({ v: STRING }),
    after: event({ v: { type: 'number' } }),
    rows: [{ v: 'number 1.5' }, { v: 'number -2500' }, { v: 'number 0' }],
  },
  'a chain of renames': {
    targets: ALL,
    columns: 'id INT, title STRING, name STRING',
    values: "(1, 'Dr', 'Ada')",
    before: event({ title: STRING, name: STRING }),
    after: event({ name: from('title'), fullName: from('name') }),
    rows: [{ name: 'Dr', fullName: 'Ada' }],
  },
  'a swap': {
    targets: ALL,
    columns: 'id INT, a STRING, b STRING',
    values: "(1, 'first', 'second')",
    before: event({ a: STRING, b: STRING }),
    after: event({ a: from('b'), b: from('a') }),
    rows: [{ a: 'second', b: 'first' }],
  },
  'a swap with a partition column': {
    targets: ['iceberg'],
    create: 'CREATE TABLE TABLE_NAME (id INT, a STRING, b STRING) USING iceberg PARTITIONED BY (a)',
    values: "(1, 'first', 'second')",
    before: event({ a: STRING, b: STRING }),
    after: event({ a: from('b'), b: from('a') }),
  },
  'a new field has the name of a partition field': {
    targets: ['iceberg'],
    create: 'CREATE TABLE TABLE_NAME (id INT, a STRING) USING iceberg PARTITIONED BY (bucket(4, id))',
    values: "(1, 'x')",
    before: event({ a: STRING }),
    after: event({ a: STRING, note: STRING, id_bucket: INT }),
  },
  'a partition column is renamed, beside a new field': {
    targets: ['iceberg'],
    create: 'CREATE TABLE TABLE_NAME (id INT, a STRING) USING iceberg PARTITIONED BY (a, bucket(4, id))',
    values: "(1, 'x')",
    before: event({ a: STRING }),
    after: event({ b: from('a'), note: STRING }),
    rows: [{ b: 'x', note: null }],
  },
  'a clustering column becomes an array': {
    targets: ['delta'],
    snapshots: [true],
    create: 'CREATE TABLE TABLE_NAME (id INT, a STRING) USING delta CLUSTER BY (a, id)',
    values: "(1, 'x')",
    before: event({ a: STRING }),
    after: event({ a: { type: 'array', items: STRING } }),
    rows: [{ a: ['x'] }],
  },
  'a new struct with a further required field, beside the deprecated one': {
    targets: ['delta', 'iceberg'],
    snapshots: [false],
    columns: 'id INT, ship STRUCT<a: STRING>',
    values: "(1, named_struct('a', 'x'))",
    before: event({ ship: objectOf({ a: STRING }) }),
    after: event({
      ship: { ...objectOf({ a: STRING }), deprecated: true },
      place: from('ship', objectOf({ a: STRING, b: STRING }, ['b'])),
    }),
    rows: [{ ship: { a: 'x' }, place: { a: 'x', b: null } }],
  },
  'a new field beside the deprecated one': {
    targets: ALL,
    columns: 'id INT, zip STRING, ship STRUCT<a: STRING>',
    // Of a bare NULL, Delta on Spark 3.5 would make a struct of NULLs as it inserts.
    values: "(1, '0151', named_struct('a', 'x')), (2, NULL, CAST(NULL AS STRUCT<a: STRING>)), (3, '7', NULL)",
    before: event({ zip: STRING, ship: objectOf({ a: STRING }) }),
    after: event({ zip: DEPRECATED, postcode: from('zip'), ship: objectOf({ a: DEPRECATED, b: from('a') }) }),
    rows: [
      { zip: '0151', ship: { a: 'x', b: 'x' }, postcode: '0151' },
      { zip: null, ship: null, postcode: null },
      { zip: '7', ship: null, postcode: '7' },
    ],
  },
  'a field is filled in a column that is named like the alias': {
    ...NEW_INNER_FIELD,
    targets: ['delta', 'iceberg'],
    snapshots: [false],
    columns: 'id INT, b STRING, t STRUCT<a: STRING>',
    values: "(1, 'keep me', named_struct('a', 'x'))",
    rows: [{ b: 'keep me', t: { a: 'x', b: 'x' } }],
  },
  'filling a field breaks a CHECK on its struct': {
    ...NEW_INNER_FIELD,
    targets: ['delta'],
    columns: 'id INT, t STRUCT<a: STRING>',
    values: "(1, named_struct('a', '0123456789'))",
    setup: ['ALTER TABLE TABLE_NAME ADD CONSTRAINT short CHECK (length(to_json(t)) <= 25)'],
  },
  'a column is filled beside a day that was generated in another time zone': {
    ...NEW_POSTCODE,
    targets: ['delta'],
    create: DAY_FROM_LOS_ANGELES,
  },
  'a column is filled, and a day that was generated in another time zone gets a comment': {
    targets: ['delta'],
    snapshots: [false],
    create: DAY_FROM_LOS_ANGELES,
    before: event({ zip: STRING, day: DAY }),
    after: event({ zip: DEPRECATED, day: { ...DAY, description: 'The day.' }, postcode: from('zip') }),
  },
  'a column is filled, beside a struct that is renamed and gets a field': {
    targets: ['delta'],
    snapshots: [false],
    columns: 'id INT, zip STRING, s STRUCT<a: STRING>',
    values: "(1, '0151', named_struct('a', 'x'))",
    before: event({ zip: STRING, s: objectOf({ a: STRING }) }),
    after: event({ zip: DEPRECATED, u: from('s', objectOf({ a: STRING, b: STRING })), postcode: from('zip') }),
    rows: [{ zip: '0151', u: { a: 'x', b: null }, postcode: '0151' }],
  },
  'a struct is filled from one whose fields it renames and swaps': {
    targets: ALL,
    snapshots: [false],
    columns: 'id INT, pos STRUCT<x: STRING, y: STRING, zip: STRING>',
    values: "(1, named_struct('x', 'X', 'y', 'Y', 'zip', '0151'))",
    before: event({ pos: POSITION }),
    after: event({
      pos: { ...POSITION, deprecated: true },
      geo: from('pos', objectOf({ x: from('y'), y: from('x'), postcode: from('zip') })),
    }),
    rows: [{ pos: { x: 'X', y: 'Y', zip: '0151' }, geo: { x: 'Y', y: 'X', postcode: '0151' } }],
  },
  'a struct is filled from one that has been through the same rename': {
    targets: ['parquet'],
    columns: 'id INT, ship STRUCT<zip: STRING, postcode: STRING>',
    values: "(1, named_struct('zip', 'old', 'postcode', 'new'))",
    before: event({ ship: RENAMED_ADDRESS }),
    after: event({ ship: { ...RENAMED_ADDRESS, deprecated: true }, place: from('ship', RENAMED_ADDRESS) }),
    rows: [{ ship: { zip: 'old', postcode: 'new' }, place: { zip: 'old', postcode: 'new' } }],
  },
  'a new first field in a struct that holds a char': {
    targets: ['delta'],
    snapshots: [true],
    columns: 'id INT, s STRUCT<cc: CHAR(2), city: STRING>',
    values: "(1, named_struct('cc', 'NL', 'city', 'Delft'))",
    before: event({ s: objectOf({ cc: STRING, city: STRING }) }),
    after: event({ s: objectOf({ street: STRING, cc: STRING, city: STRING }) }),
    rows: [{ s: { street: null, cc: 'NL', city: 'Delft' } }],
  },
  'a column is filled in a table that takes no UPDATE': {
    ...NEW_POSTCODE,
    targets: ['iceberg'],
    create: `CREATE TABLE TABLE_NAME (id INT, zip STRING) USING iceberg
      TBLPROPERTIES ('format-version' = '1', 'write.update.mode' = 'merge-on-read')`,
    values: "(1, '0151')",
  },
  'a column is filled by merge-on-read, in two partitions': {
    ...NEW_POSTCODE,
    targets: ['iceberg'],
    snapshots: [false],
    create: `CREATE TABLE TABLE_NAME (id INT, zip STRING) USING iceberg PARTITIONED BY (zip)
      TBLPROPERTIES ('write.update.mode' = 'merge-on-read')`,
    values: "(1, '0151'), (2, '7')",
    rows: [
      { zip: '0151', postcode: '0151' },
      { zip: '7', postcode: '7' },
    ],
  },
  'a column is filled beside a generated one': {
    targets: ['delta'],
    create: GENERATED,
    values: '(1, 5, 10)',
    before: event({ n: INT }),
    after: event({ n: { ...INT, deprecated: true }, count: from('n', INT) }),
    rows: [{ n: 'number 5', twice: 'number 10', count: 'number 5' }],
  },
  'a struct is filled from one that has another type than the schema says': {
    targets: ['delta', 'iceberg'],
    snapshots: [false],
    columns: 'id INT, ship STRUCT<n: DOUBLE>',
    values: "(1, named_struct('n', 1.5D))",
    before: event({ ship: objectOf({ n: LONG }) }),
    after: event({ ship: { ...objectOf({ n: LONG }), deprecated: true }, place: from('ship', objectOf({ n: LONG })) }),
  },
  'a swap with the parent of a partition column': {
    targets: ['iceberg'],
    create:
      'CREATE TABLE TABLE_NAME (id INT, s STRUCT<a: STRING>, u STRUCT<a: STRING>) USING iceberg PARTITIONED BY (s.a)',
    values: "(1, named_struct('a', 'S'), named_struct('a', 'U'))",
    before: event({ s: objectOf({ a: STRING }), u: objectOf({ a: STRING }) }),
    after: event({ s: from('u', objectOf({ a: STRING })), u: from('s', objectOf({ a: STRING })) }),
  },
  'a new column has a name that the change data feed reserves': {
    ...ONE,
    targets: ['delta'],
    setup: ["ALTER TABLE TABLE_NAME SET TBLPROPERTIES ('delta.enableChangeDataFeed' = 'true')"],
    after: event({ n: INT, note: STRING, _change_type: STRING }),
  },
  'a clustering column becomes a boolean': {
    targets: ['delta'],
    snapshots: [true],
    create: 'CREATE TABLE TABLE_NAME (id INT, a STRING) USING delta CLUSTER BY (a)',
    values: "(1, 'true')",
    before: event({ a: STRING }),
    after: event({ a: { type: 'boolean' } }),
    rows: [{ a: true }],
  },
  'a new field that cannot hold the old values': {
    targets: ALL,
    columns: 'id INT, zip STRING',
    values: "(1, '0151')",
    before: event({ zip: STRING }),
    after: event({ zip: DEPRECATED, postcode: from('zip', LONG) }),
  },
  'a new column has the name of a metadata column': {
    ...ONE,
    targets: ['iceberg'],
    after: event({ n: INT, _deleted: { type: 'boolean' } }),
  },
  'a column gets the name of a metadata column, in a copy': {
    ...ONE,
    targets: ['iceberg'],
    snapshots: [false],
    after: event({ _file: from('n') }),
  },
  'a float that is a partition column is widened': {
    ...WIDER_FLOAT,
    create: `CREATE TABLE TABLE_NAME (id INT, k FLOAT) USING delta PARTITIONED BY (k) ${WIDENING}`,
    values: '(1, 0.1)',
  },
  'two columns get a comment, and the second is a partition column': {
    targets: ['parquet'],
    create: 'CREATE TABLE TABLE_NAME (id INT, a STRING, k STRING) USING parquet PARTITIONED BY (k)',
    values: "(1, 'x', 'y')",
    before: event({ a: STRING, k: STRING }),
    after: event({ a: { ...STRING, description: 'A.' }, k: { ...STRING, description: 'K.' }, note: STRING }),
    rows: [{ a: 'x', k: 'y', note: null }],
  },
};

export const GUARD_CASES = Object.entries(CHANGES)
  .flatMap(
    ([
      name,
      { targets, snapshots = targets[0] === 'parquet' && targets.length === 1 ? [false] : [false, true], ...change },
    ]) =>
      targets.flatMap((target) =>
        snapshots.map((hasSnapshot) => ({
          ...change,
          target,
          hasSnapshot,
          key: `${name} on ${target}, ${hasSnapshot ? 'with' : 'without'} a snapshot`,
        })),
      ),
  )
  .map((change, index) => ({
    ...change,
    table: `${change.target === 'iceberg' ? 'iceberg.db.' : ''}guarded_${index}`,
  }));

function stepsOf({ table, target, columns, create, values, setup = [], before, after, hasSnapshot }) {
  const preparation = [
    create ?? `CREATE TABLE TABLE_NAME (${columns}) USING ${target.replace('-widening', '')}`,
    ...(values ? [`INSERT INTO TABLE_NAME VALUES ${values}`] : []),
    ...setup,
    'REFRESH TABLE TABLE_NAME',
  ]
    .map((step) => (typeof step === 'string' ? { op: 'execute', text: step } : step))
    .map((step) => ({ ...step, text: step.text.replaceAll('TABLE_NAME', table) }));
  return [
    ...preparation,
    { op: 'migrate', table, before, after, target, has_snapshot: hasSnapshot },
    { op: 'state_of', table },
  ];
}

/** The session's time zone is shared, so these have a session of their own. */
const holdsInBerlin = (condition, value) =>
  python(`spark.conf.set("spark.sql.session.timeZone", "Europe/Berlin")
assert spark.sql(${JSON.stringify(`SELECT ${condition} FROM (SELECT ${value} AS v)`)}).first()[0]`);

export function jobs() {
  const { fits } = convertAtom('v', { kind: 'string' }, TIMESTAMP);
  const connect = [
    { op: 'execute', text: 'CREATE TABLE connected (id INT, dt DATE) USING delta PARTITIONED BY (dt)' },
    { op: 'snapshot_by_connect', table: 'connected' },
  ];
  return {
    ...Object.fromEntries(GUARD_CASES.map((change) => [change.key, stepsOf(change)])),
    berlin: [holdsInBerlin(`CAST(${toText('v', TIMESTAMP)} AS TIMESTAMP) = v`, "TIMESTAMP'1890-01-01 00:00:00'")],
    repeatedHour: [
      holdsInBerlin(isInRepeatedHour('v'), "TIMESTAMP'2024-10-27 01:30:00Z'"),
      holdsInBerlin(`NOT (${isInRepeatedHour('v')})`, "TIMESTAMP'2024-10-27 02:30:00Z'"),
    ],
    skippedHour: [
      holdsInBerlin(`NOT (${fits})`, "'2024-03-31 02:30:00'"),
      ...['2024-03-31 03:30:00', '2024-03-31T02:30:00Z', '2024-03-31'].map((text) => holdsInBerlin(fits, `'${text}'`)),
    ],
    ...(releaseName !== '3.5' && { connect }),
  };
}

function outcomeOf(results) {
  const [migrated, state] = results.slice(-2).map(({ value }) => value);
  if (errorIn(results)) return `failed: ${errorIn(results)}`;
  if (migrated.stop) return migrated.isUntouched ? 'stops untouched' : `stops half way: ${migrated.stop}`;
  return migrated.method === 'manual' ? 'has no statements' : state.rows.map(({ id: _id, ...row }) => row);
}

export function observe({ berlin, repeatedHour, skippedHour, connect, ...results }) {
  return {
    ...Object.fromEntries(GUARD_CASES.map(({ key }) => [key, outcomeOf(results[key])])),
    'a timestamp of 1890 in Berlin becomes text': errorIn(berlin) ?? 'kept',
    'text in the hour that Berlin skips becomes a timestamp': errorIn(skippedHour) ?? 'refused, unlike its neighbours',
    'a partition in the hour that Berlin repeats is copied': errorIn(repeatedHour) ?? 'refused, unlike the next hour',
    ...(connect && { 'Spark Connect saves the same snapshot': errorIn(connect) ?? connect[1].value }),
  };
}

import { expect, test } from 'vitest';
import { renderReport } from '../../src/index.js';
import { checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const TABLES = 'tables: {order.json: sales.orders}\n';
const order = (values) => {
  const status = { type: 'string', enum: values };
  return {
    'order.json': objectOf({
      id: STRING,
      status,
      pay: objectOf({ state: { $ref: '#/properties/status' } }),
      extra: { anyOf: [objectOf({ state: status }), LONG] },
    }),
  };
};
const verdicts = async (files, edits) =>
  findingsOf(await checkEdits({ [CONFIG]: TABLES, ...files }, edits)).map(({ rule, level }) => `${rule} ${level}`);
const from = (condition) => ({ 'q.sql': `SELECT id FROM sales.orders WHERE ${condition}` });
const DBT = {
  'dbt_project.yml': 'name: shop',
  'models/stg.sql': "select id, status as state from {{ source('sales', 'orders') }}",
};

const IMPORTING_JOB = 'from names import ORDERS\nspark.table(ORDERS).where(F.col("status") == "paid").count()';
const through = (expression) => ({
  ...DBT,
  'models/stg.sql': `select ${expression} as state from {{ source('sales', 'orders') }}`,
  'models/fct.sql': "select 1 from {{ ref('stg') }} where state = 'paid'",
});

test.each([
  ['breaking', from("status = 'paid'")],
  ['breaking', from("'paid' <> pay.state")],
  ['breaking', from("coalesce(trim(status), '') NOT IN ('open', 'paid')")],
  ['breaking', from("CASE status WHEN 'paid' THEN true END")],
  ['breaking', from("upper(status) = 'PAID'")],
  ['breaking', from("get_json_object(extra, '$.state') = 'paid'")],
  ['breaking', { 'job.py': 'df = spark.table("sales.orders")\ndf.where(df.status.isin(["paid"])).count()' }],
  ['breaking', { ...DBT, 'models/fct.sql': "select sum(if(state = 'paid', 1, 0)) from {{ ref('stg') }}" }],
  [
    'breaking',
    {
      'q.sql': "SELECT 1 FROM sales.orders WHERE status = 'paid';\nSELECT 1 FROM sales.orders WHERE status = 'settled'",
    },
  ],
  [
    'breaking',
    { 'q.sql': "SELECT * FROM (SELECT id, status FROM sales.orders) PIVOT (count(id) FOR status IN ('paid'))" },
  ],
  ['warning', { 'job.py': 'for row in spark.table("sales.orders").collect():\n  count += row.status == "paid"' }],
  ['warning', from("status IN ('paid', 'settled')")],
  ['warning', { 'Report.java': 'spark.table("sales.orders").where(col(STATUS).equalTo("paid"));' }],
  [
    'warning',
    {
      ...DBT,
      'models/stg.sql': "{{ clean(source('sales', 'orders')) }}",
      'models/a.sql': "select state from {{ ref('stg') }}",
      'models/b.sql': "select 1 from {{ ref('a') }} where state = 'paid'",
    },
  ],
  ['warning', { 'names.py': 'ORDERS = "sales.orders"', 'job.py': IMPORTING_JOB }],
  [undefined, { 'names.py': 'ORDERS = "crm.invoices"', 'job.py': IMPORTING_JOB }],
  [undefined, through("case when status = 'settled' then 'paid' else status end")],
  [undefined, through("if(status in ('settled'), 'paid', status)")],
  ['breaking', through("case when status = 'settled' then status else status end")],
  ['breaking', through("case when status = 'open' then 'new' else status end")],
  ['breaking', through("case when id = 'settled' then 'paid' else status end")],
  ['breaking', through("case when status = 'settled' then 'done' else status end")],
  ['breaking', through("case when id = 'a' then status when status = 'settled' then 'paid' else status end")],
  ['breaking', through("if(status <> 'settled', 'paid', status)")],
  ['breaking', through("if(status is distinct from 'settled', 'paid', status)")],
  ['breaking', through("if(status not in ('settled'), 'paid', status)")],
  [undefined, from("status = 'open' AND id = 'paid'")],
  [undefined, from("status = 'PAID'")],
  [undefined, from("concat(status, id) = 'paid'")],
  [undefined, { 'Report.java': 'spark.table("sales.orders"); int paid;', 'app.ts': "send({ status: 'paid' })" }],
  [undefined, { [CONFIG]: '', ...from("status = 'paid'") }],
])('a renamed value is %s with %j', async (level, files) => {
  expect([...new Set(await verdicts({ ...order(['open', 'paid']), ...files }, order(['open', 'settled'])))]).toEqual(
    level ? [`value-removed ${level}`] : [],
  );
});

const tested = (test, model = DBT['models/stg.sql']) => ({
  ...DBT,
  'models/stg.sql': model,
  'models/stg.yml': `models: [{name: stg, columns: [{name: state, tests: [${test}]}]}]`,
});
const SOURCE = "{{ source('sales', 'orders') }}";

test.each([
  [true, tested('{accepted_values: {values: [open, paid]}}')],
  [
    true,
    tested(
      '{accepted_values: {arguments: {values: [open, paid]}}}',
      `select status as state from ${SOURCE} group by status`,
    ),
  ],
  [false, tested('{accepted_values: {values: [open, paid, held]}}')],
  [false, tested('{accepted_values: {values: [open, paid], config: {severity: warn}}}')],
  [false, tested('{accepted_values: {values: [open]}}', `select status as state from ${SOURCE} where status = 'open'`)],
])('whether a new value breaks a test is %s (%#)', async (breaks, files) => {
  expect(await verdicts({ ...order(['open', 'paid']), ...files }, order(['open', 'paid', 'held']))).toEqual(
    breaks ? ['value-added breaking'] : [],
  );
});

test.each([
  ['breaking', '', tested('not_null')],
  ['breaking', 'nullable: all', tested('not_null')],
  ['warning', '', tested('not_null', `select coalesce(status, '') as state from ${SOURCE}`)],
  ['warning', 'rules: {nullability-relaxed: warning}', tested('not_null')],
  ['warning', 'nullable: all\nrules: {nullability-relaxed: warning}', {}],
  [undefined, 'nullable: all', tested('not_null', `select status as state from ${SOURCE} where status is not null`)],
  [undefined, 'nullable: all', tested('unique')],
])('a field that is no longer required is %s with %j (%#)', async (level, settings, files) => {
  const schema = (required) => ({ 'order.json': objectOf({ id: STRING, status: STRING }, required) });
  expect(await verdicts({ [CONFIG]: TABLES + settings, ...schema(['status']), ...files }, schema([]))).toEqual(
    level ? [`nullability-relaxed ${level}`] : [],
  );
});

test('a level under `rules` gives every change of values a finding', async () => {
  const schema = (values) => ({ 'order.json': objectOf({ n: { oneOf: values.map((value) => ({ const: value })) } }) });
  expect(
    await verdicts(
      { [CONFIG]: 'rules: {value-removed: breaking, value-added: safe}', ...schema(['a', 'b']) },
      schema(['a', 'c']),
    ),
  ).toEqual(['value-removed breaking', 'value-added safe']);
});

const DUE = { 'q.sql': 'SELECT date_add(current_date(), n) FROM sales.orders' };
const contract = (type) => ({
  ...DBT,
  'models/stg.sql': `select n from ${SOURCE}`,
  'models/stg.yml': `models: [{name: stg, config: {contract: {enforced: true}}, columns: [{name: n, data_type: ${type}}]}]`,
});

test.each([
  ['breaking', 'a query fails', DUE],
  ['breaking', 'a contract has the old type', contract('int')],
  ['breaking', '`released` would accept it', { [CONFIG]: `${TABLES}released: {after-days: 7}`, ...DUE }],
  ['safe', 'the contract has the new one', contract('bigint')],
  ['safe', '`rules` says so', { [CONFIG]: `${TABLES}rules: {type-widened: safe}`, ...DUE }],
  ['safe', 'the query did not resolve before', { 'q.sql': `${DUE['q.sql']} WHERE missing` }],
  ['safe', 'the table is a guess', { 'q.sql': DUE['q.sql'].replace('sales', '{{ database }}') }],
  [
    'safe',
    'the table has the new type already',
    { [CONFIG]: `${TABLES}snapshots: tables`, 'tables/sales.orders.ddl': 'n BIGINT', ...DUE },
  ],
])('a widening is %s when %s', async (level, _why, files) => {
  expect(
    await verdicts({ 'order.json': objectOf({ n: INT }), ...files }, { 'order.json': objectOf({ n: LONG }) }),
  ).toEqual([`type-widened ${level}`]);
});

test.each(['delta', 'iceberg'])(
  'on %s, every report says that a query on a removed field gets NULL',
  async (target) => {
    const report = await checkEdits(
      {
        [CONFIG]: `${TABLES}targets: [${target}]`,
        'order.json': objectOf({ id: STRING, fax: STRING }),
        ...from("fax > ''"),
      },
      { 'order.json': objectOf({ id: STRING }) },
    );
    expect(findingsOf(report)[0].readers).toMatchObject([{ effect: 'fails', outcome: 'gets-null' }]);
    for (const format of ['text', 'markdown', 'sarif', 'junit', 'gitlab']) {
      expect(renderReport(report, format)).toContain('NULL for new rows');
      expect(renderReport(report, format)).not.toMatch(/column is removed, so queries that name it stop|query fails/);
    }
  },
);

test('a job that prepares for a new field does not make it a break', async () => {
  const job =
    'df = spark.table("sales.orders")\nif "note" not in df.columns:\n  df = df.select("*", F.lit(None).alias("note"))\ndf.select("note").show()';
  expect(
    await verdicts(
      { 'order.json': objectOf({ id: STRING }), 'job.py': job },
      { 'order.json': objectOf({ id: STRING, note: STRING }) },
    ),
  ).toEqual(['field-added safe']);
});

test('a rename by search and replace is a warning, as the query then misses the stored rows', async () => {
  const files = { [CONFIG]: TABLES, ...order(['open', 'paid']) };
  const readersAfter = async (before) => {
    const report = await checkEdits(
      { ...files, ...from(before) },
      { ...order(['open', 'settled']), ...from("status = 'settled'") },
    );
    return findingsOf(report).map(({ level, readers }) => [level, readers[0].outcome]);
  };
  expect(await readersAfter("status = 'paid'")).toEqual([['warning', 'misses-stored-rows']]);
  expect(await readersAfter("status = 'open'")).toEqual([]);
});

test('a change that only a query could make a break says so when the queries cannot be searched', async () => {
  const noticesWith = async (glob) =>
    (
      await checkEdits(
        { [CONFIG]: `${TABLES}readers: ["${glob}"]`, ...order(['paid']), ...from('true') },
        order(['settled']),
      )
    ).notices;
  expect([await noticesWith('*.sql'), await noticesWith('gone/**')]).toEqual([
    [],
    [expect.stringMatching(/Not all queries.*gone/)],
  ]);
});

test('on Delta, a query on a field that a required one replaces gets NULL', async () => {
  const of = (name) => ({ 'order.json': objectOf({ id: STRING, [name]: STRING }, [name]) });
  const report = await checkEdits(
    { [CONFIG]: `${TABLES}targets: [delta]`, ...of('status'), ...from("status = 'x'") },
    of('state'),
  );
  expect(findingsOf(report)).toMatchObject([{ rule: 'field-renamed', readers: [{ outcome: 'gets-null' }] }]);
});

test('the removal of a schema has no unresolved use in plain dbt', async () => {
  const sources = { 'models/sources.yml': 'sources: [{name: sales, tables: [{name: orders}]}]' };
  const files = { [CONFIG]: TABLES, ...order(['a']), ...DBT, ...sources };
  const [{ readers, unresolvedUses }] = findingsOf(await checkEdits(files, { 'order.json': null }));
  expect([readers.map(({ file }) => file), unresolvedUses]).toEqual([['models/stg.sql'], undefined]);
});

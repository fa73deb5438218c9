// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Spark and shells write parameters so.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/support/limits.js';
import { cliJson } from '../helpers/cli.js';
import { CONFIG } from '../helpers/containers.js';
import { checkQueries, orders, repoWith, TABLES, WITHOUT_FAX } from '../helpers/readers.js';
import { scratchFolder } from '../helpers/repository.js';
import { checkEdits, findingsOf, LONG } from '../helpers/schemas.js';

const POLICY = `${TABLES}accept-unread: true`;
const BASE = { [CONFIG]: POLICY, 'ids.sql': 'SELECT id FROM sales.orders' };

test('a removed field with no reader and no mention is accepted', async () => {
  const { findings } = await checkQueries(BASE);
  expect(findings).toMatchObject([{ column: 'fax', readers: [], accepted: { by: 'unread' } }]);
});

test('so is one whose only reader the change mends', async () => {
  const edits = { ...WITHOUT_FAX, 'ids.sql': BASE['ids.sql'] };
  const { findings } = await checkQueries({ ...BASE, 'ids.sql': 'SELECT id, fax FROM sales.orders' }, edits);
  expect(findings).toMatchObject([{ accepted: { by: 'unread' } }]);
});

test.each([
  ['without the policy', { [CONFIG]: TABLES }, {}],
  ['when the change itself sets the policy', { [CONFIG]: TABLES }, { [CONFIG]: POLICY }],
  ['when the table has no name', { [CONFIG]: 'accept-unread: true' }, {}],
  ['when no query reads the table', { 'ids.sql': 'SELECT id FROM sales.people' }, {}],
  ['when only the change adds a query that does', { 'ids.sql': 'SELECT 1' }, { 'ids.sql': BASE['ids.sql'] }],
  ['when a query fails', { 'a.sql': 'SELECT fax FROM sales.orders' }, {}],
  ['when a query passes the field on', { 'a.sql': 'SELECT * FROM sales.orders' }, {}],
  ['when code mentions it', { 'a.py': 'spark.table("sales.orders").select("fax")' }, {}],
  [
    'when the change hides a reader with `readers`',
    { 'a.sql': 'SELECT fax FROM sales.orders' },
    { [CONFIG]: `${POLICY}\nreaders: ids.sql` },
  ],
  ['when a file is too large to search', { 'a.sql': ' '.repeat(LIMITS.fileBytes + 1) }, {}],
  ['for a change that is no removal', {}, { 'orders.json': orders({ fax: { fax: LONG } }) }],
])('nothing is accepted %s', async (_, files, edits) => {
  const { findings } = await checkQueries({ ...BASE, ...files }, { ...WITHOUT_FAX, ...edits });
  expect(
    findings.filter(({ column }) => column === 'fax').map(({ level, accepted }) => [level, Boolean(accepted)]),
  ).toEqual([['breaking', false]]);
});

const verdictWith = async (files) => {
  const [finding] = findingsOf(await checkEdits({ 'orders.json': orders(), ...BASE, ...files }, WITHOUT_FAX));
  return { isAccepted: finding.accepted !== null, ...finding };
};

test.each([
  ['Report.java', 'spark.table("sales.orders").show();'],
  ['Report.java', 'spark.table(DATABASE + ".orders").show();'],
  ['report.R', 'tbl(sc, in_schema("sales", "orders"))'],
  ['run', 'beeline -e "USE sales; SELECT * FROM orders"'],
  ['run.sh', 'export --table ${DB}.orders'],
  ['q.sql.j2', 'select * from {{ database }}.orders'],
  ['board.json', '{"query": "SELECT *\\nFROM\\n\\"sales\\".\\"orders\\""}'],
  ['dataset.yaml', 'table_name: orders\nschema: sales'],
  ['book.twb', "<relation table='[sales].[orders]'/>"],
  ['job.conf', 'input = "s3://lake/sales.db/orders/"'],
  ['query.txt', 'select * from sales.orders'],
  ['tables.py', 'ORDERS = "sales.orders"'],
  ['job.py', 'def load(spark):\n  return spark.table("sales.orders")'],
  ['job.py', 'spark.table("sales.orders").select(*settings.COLUMNS).show()'],
  ['clone.sql', 'CREATE TABLE mart.copy DEEP CLONE sales.orders'],
  ['some.sql', 'SELECT ${columns} FROM sales.orders'],
  ['big.sql', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9'],
  ['secret', '\0GITCRYPT\0abc'],
  ['vault.yml', '$ANSIBLE_VAULT;1.1;AES256\n3030'],
  ['board.pbix', 'PK\x03\x04'],
])('%s is an unresolved use with %j', async (file, text) => {
  expect(await verdictWith({ [file]: text })).toMatchObject({
    isAccepted: false,
    unresolvedUses: [{ file }],
    stopped: [{ by: 'unread', reason: expect.stringContaining(file) }],
  });
});

test('a plain repository leaves an unread column accepted', async () => {
  const files = {
    'README.md': 'SELECT fax FROM sales.orders',
    'notes.txt': 'We keep a fax in sales.orders. Nobody calls it.',
    'logo.png': 'version https://git-lfs.github.com/spec/v1',
    'app/orders.ts':
      "import { fax } from './orders';\n// It goes to sales.orders.\nrouter.post('/orders', () => send('orders', { fax, all: this.orders }));",
    'app/Order.java': 'package com.acme.sales.orders;\n/* SELECT fax FROM sales.orders */\nclass Order { String fax; }',
    'app/publish.py': '"""Fills sales.orders."""\nproducer.send("orders", {"fax": 1})',
    'deploy.yml': 'topic: orders\nfields: [fax]',
    'copy.schema.json': { title: 'sales.orders', ...orders() },
    'crm.sh': 'hive -e "SELECT fax FROM crm.orders"',
    'daily.sql': "SELECT id FROM ${env}_sales.orders WHERE id > ${last} AND id <> 'orders'",
    'admin.sql': 'GRANT SELECT ON sales.orders TO all; VACUUM sales.orders; OPTIMIZE sales.orders ZORDER BY (id)',
    'ids.py': 'def ids(spark):\n  return spark.table("sales.orders").select("id")',
    'view.sql': 'CREATE VIEW mart.only_ids AS SELECT id FROM sales.orders',
    'Ids.java': 'spark.table("mart.only_ids"); String fax;',
  };
  const { isAccepted, readers, unresolvedUses } = await verdictWith(files);
  expect([isAccepted, readers, unresolvedUses]).toEqual([true, [], undefined]);
});

test('a link, a submodule and an empty checkout stop it, and a link to a searched file does not', () => {
  const stopper = (prepare, ...args) => {
    const repo = repoWith(BASE).write(WITHOUT_FAX);
    prepare(repo);
    return findingsOf(cliJson(repo.path, ['check', '--base', 'HEAD', ...args]).report)[0].unresolvedUses?.[0].reason;
  };
  const link = (target) => (repo) => symlinkSync(target, join(repo.path, 'link.sql'));
  expect([
    stopper(link('ids.sql')),
    stopper(link('../elsewhere.sql')),
    stopper((repo) => repo.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},analytics`)),
    stopper(() => undefined, '--readers-in', scratchFolder()),
  ]).toEqual([undefined, expect.stringContaining('link'), 'it is a submodule', expect.stringContaining('empty')]);
});

const cells = (...all) =>
  JSON.stringify({ cells: all.map(([source, ...tags]) => ({ cell_type: 'code', source, metadata: { tags } })) });

test.each([
  ['run.sh', 'spark-sql -e "select fax from $DB.$TABLE"'],
  ['run.sh', 'for t in orders refunds; do export sales.$t; done'],
  ['main.tf', 'query = "select fax from ${var.db}.${var.t}"'],
  ['main.tf', 'table_name = databricks_sql_table.orders.id'],
  ['Job.java', 'run("select fax from " + table);'],
  ['Job.java', 'spark.table(args[0]).select("fax");'],
  ['view.lkml', 'sql_table_name: @{db}.orders ;;'],
  ['all.sql', 'SELECT * FROM sales.${name}'],
  ['job.py', 'def report(name):\n  spark.table("sales.orders").groupBy(name).count().show()\nreport("id")'],
  ['job.py', '@click.command()\ndef main(name="id"):\n  spark.table("sales.orders").select(name).show()\nmain()'],
  ['job.py', '# %%sql\n# select fax from sales.orders'],
  ['job.ipynb', cells(['table = "dev.sample"', 'parameters'], ['spark.table(table).select("fax")'])],
  ['main.tf', 'view_definition = "select fax from ${var.catalog}.${var.schema}.orders"'],
  ['bundle.yml', 'table_name: ${catalog}.${schema}.orders'],
  ['Job.java', 'run(String.format("select fax from %s.%s.orders", catalog, schema));'],
  ['run.sh', 'table=${1:-sales.orders}'],
  ['run.sh', 'check -tsales.orders'],
  ['run.sh', 'sqoop \\\n  import --table sales.orders'],
  ['run.sh', 'spark-sql -e "select \' # \', fax from sales.orders"'],
  ['run.sh', 'export sales.orders # every night'],
  ['source.properties', 'table.include.list=sales\\.orders'],
  ['checks.yml', 'sales:\n  refunds:\n    columns: [id]\n  orders:\n    columns: [fax]'],
  ['board.json', JSON.stringify({ queryLines: ['select fax\n', 'from\n', '  orders'] }, null, 2)],
  ['merge.sql.j2', 'merge into mart.faxes f\nusing sales.orders o on o.id = f.id'],
  ['cleanup.txt', 'Nightly cleanup. Run by cron.\nDELETE FROM sales.orders WHERE fax IS NULL'],
  ['jobs.txt', 'Daily export. Keep it.\ntable=sales.orders'],
  ['trino.sql', 'select "o"."fax" from "sales"."orders" "o"'],
  ['trino.sql', 'select id from sales.orders where "fax" is not null'],
  ['hint.sql', 'select id from (select /*+ REPARTITION(10, fax) */ * from sales.orders)'],
  ['hive.sql', 'select id from sales.orders tablesample (bucket 1 out of 4 on fax)'],
  ['hive.sql', 'select `(id)?+.+` from sales.orders'],
  ['view.sql', 'CREATE VIEW mart.m WITH METRICS LANGUAGE YAML AS $$\nsource: sales.orders\n$$'],
  ['view.sql', "CREATE TEMPORARY VIEW o USING jdbc OPTIONS (dbtable 'sales.orders')"],
  ['table.sql', "CREATE TABLE mart.orders USING delta LOCATION 's3://lake/sales/orders'"],
  ['table.sql', 'CREATE TABLE orders CLONE sales.orders'],
  ['table.sql', "CREATE TABLE mart.sales USING jdbc OPTIONS (dbtable 'sales.orders')"],
  ['table.sql', "CREATE TABLE ${name} (fax STRING) USING jdbc OPTIONS (dbtable 'sales.orders')"],
  ['table.sql', "CREATE TABLE orders USING jdbc OPTIONS (query 'SELECT fax FROM sales.orders')"],
  ['job.properties', 'sql=/* ticket # 12 */ SELECT fax FROM sales.orders'],
  ['run.sh', 'spark-sql <<EOF\nSELECT id /* order # */, fax FROM sales.orders\nEOF'],
  ['index.sql', 'CREATE BLOOMFILTER INDEX ON TABLE sales.orders FOR COLUMNS(fax)'],
  ['mask.sql', 'ALTER TABLE sales.orders ALTER COLUMN id SET MASK hide USING COLUMNS (fax)'],
  ['job.py', 'def report(name="id"):\n  spark.table("sales.orders").select(name).show()\nreport()'],
  [
    'job.py',
    '@dataclass\nclass Job:\n  name: str = "id"\nspark.table("sales.orders").select(Job(**settings).name).show()',
  ],
  ['job.py', 'df = spark.table("sales.orders")\nassert "fax" in df.columns\ndf.select("id").show()'],
  ['job.py', 'spark.table("sales.orders").hint("repartition", 4, "fax").select("id").show()'],
])('%s hides no reader with %j', async (file, text) => {
  expect(await verdictWith({ [file]: text })).toMatchObject({ isAccepted: false, unresolvedUses: [{ file }] });
});

test.each([
  ['page.tsx', '<p>Remove items from orders</p>'],
  ['en.json', '{"sales": "Sales", "orders": "Orders"}'],
  ['deploy.yml', 'KAFKA_TOPIC: sales.orders.v1'],
  ['deploy.yml', 'schedule: daily  # after sales.orders has landed'],
  ['en.json', '{"sales": {"orders": "Orders"}}'],
  ['run.sh', 'export after-sales.orders'],
  ['run.sh', `echo ${'${}'.repeat(32)} orders`],
  ['Order.cs', 'using Acme.Sales.Orders;\nnamespace Shop {\n  using static Sales.Orders.Helpers;\n}'],
  ['notes.txt', 'We load sales.orders nightly. See\nhttps://example.com/wiki\nStatus: draft'],
  ['table.sql', "CREATE TABLE mart.orders (fax STRING) USING parquet OPTIONS (path 's3://lake/mart/orders')"],
  ['table.sql', "CREATE TABLE crm.orders (fax STRING) USING jdbc OPTIONS (dbtable 'orders')"],
  ['table.sql', "CREATE TABLE sales.orders (fax STRING) COMMENT 'This is sales.orders' LOCATION '/data/orders'"],
  ['spark.sql', 'SELECT "fax" AS kind, id AS `No.+1` FROM sales.orders WHERE id BETWEEN "a" AND "m"'],
  ['hint.sql', 'SELECT /*+ BROADCAST(fax) */ o.id FROM sales.orders o JOIN mart.faxes fax ON o.id = fax.id'],
  ['job.py', 'class Names:\n  KEPT: list = ["id"]\nspark.table("sales.orders").select(*Names.KEPT).show()'],
  ['trino.sql', 'select /*+ REPARTITION(id) */ "id" from "sales"."orders"'],
  ['spark.sql', 'select "fax" as kind, id from sales.orders where id = "fax"'],
  ['table.sql', "CREATE TABLE sales.orders (view STRING, fax STRING) LOCATION 's3://lake/tables/sales/orders'"],
  ['table.sql', "CREATE TABLE sales.orders USING delta OPTIONS (path 's3://lake/sales/orders')"],
  ['index.sql', 'CREATE BLOOMFILTER INDEX ON TABLE sales.orders FOR COLUMNS(id)'],
  ['job.py', 'df = spark.table("sales.orders")\nassert "id" in df.columns\ndf.hint("broadcast").select("id").show()'],
  [
    'job.py',
    'names = ["id", "fax"]\nnames.remove("fax")\nif spark.catalog.tableExists("sales.orders"):\n  spark.table("sales.orders").select(names).show()',
  ],
])('%s leaves the column unread with %j', async (file, text) => {
  expect((await verdictWith({ [file]: text })).isAccepted).toBe(true);
});

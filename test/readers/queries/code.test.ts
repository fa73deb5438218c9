// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Spark and Scala write parameters so.
import { expect, test } from 'vitest';
import { checkQueries, effectsOf } from '../../helpers/readers.js';

test('Python is followed as far as the file tells, and the rest is searched for words', async () => {
  const cases = [
    ['fails', 'spark.sql("SELECT fax FROM sales.orders")'],
    ['fails', "spark.sql('SELECT fax '\n  'FROM sales.orders')"],
    ['fails', 'query = f"""SELECT fax FROM sales.orders WHERE id = {wanted}"""\nspark.sql(query)'],
    ['fails', 'spark.sql("CREATE TEMP VIEW v AS SELECT * FROM sales.orders")\nspark.sql("SELECT fax FROM v")'],
    ['none', '# fax\nspark.sql("SELECT id FROM sales.orders")\nprint("fax")'],
    ['none', 'spark.table("sales.people").select("fax")'],
    ['none', 'fax = input("How many orders?")'],
    ['fails', 'spark.table("sales.orders").select("fax")'],
    ['fails', 'dbutils.widgets.text("t", "sales.orders")\nspark.table(dbutils.widgets.get("t")).select("fax")'],
    ['fails', 'def run(spark, table="sales.orders"):\n  spark.table(table).select("fax").show()'],
    [
      'fails',
      'MODE = "dev"\ndf = spark.table("sales.orders")\nif MODE == "prod":\n  df = df.where("fax > 1")\ndf.count()',
    ],
    [
      'fails',
      '@dlt.table\n@dlt.expect("has one", "fax IS NOT NULL")\ndef clean():\n  return dlt.read_stream("sales.orders")',
    ],
    [
      'fails',
      'spark.readStream.table("sales.orders").writeStream.foreachBatch(lambda rows, n: rows.select("fax").show()).start()',
    ],
    ['reads', 'spark.table("sales.orders").write.saveAsTable("mart.copy")'],
    ['reads', 'spark.table("sales.orders").writeTo("mart.copy").append()'],
    ['none', 'spark.table("sales.orders").select("id").writeTo("mart.copy").append()'],
    ['none', 'spark.read.csv("people.csv").select("fax").write.saveAsTable("mart.people")'],
    ['mentions', 'spark.table(os.getenv("TABLE", "crm.people")).select("fax")'],
    ['mentions', 'spark.read.load("s3://lake/orders").select("fax")'],
    ['mentions', 'spark.table("sales.orders").rdd.map(lambda row: row.fax)'],
    ['mentions', 'df = spark.table("sales.orders")\nif "fax" in df.columns:\n  df.select("fax").show()\ndf.count()'],
    ['mentions', 'if a:\n  t, c = "sales.orders", "id"\nelse:\n  t, c = "crm.people", "fax"\nspark.table(t).select(c)'],
    ['mentions', 'from pyspark.sql.functions import col\ndef phone():\n  return col("fax")'],
    ['mentions', 'df = spark.table("sales.orders")\ndf.select("fax" ? 1)'],
    ['mentions', 'spark.table(name).select(col("FAX"))'],
    ['mentions', 'spark.sql(f"SELECT fax FROM {table}")'],
    ['mentions', 'spark.sql("SELECT fax FROM {{ params.table }}")'],
    ['fails', 'column = "fax"\nspark.sql(f"SELECT {column} FROM sales.orders")'],
    ['fails', 'query = "SELECT id FROM sales.orders"\nquery += " WHERE fax IS NULL"\nspark.sql(query)'],
    ['fails', 'spark.sql("SELECT * FROM sales.orders").filter("fax IS NULL")'],
    ['fails', 'spark.table("sales.orders").createTempView("v")\nspark.sql("SELECT fax FROM v")'],
  ];
  expect(await effectsOf(cases, 'py')).toEqual(cases);
});

test('so is that in Scala', async () => {
  const cases = [
    ['fails', 'spark.sql("""SELECT fax\n  |FROM sales.orders""".stripMargin)'],
    ['fails', 'spark.sql(s"SELECT fax FROM sales.orders WHERE id = ${ids.head}")'],
    ['fails', 'val quote = \'"\'\nspark.sql("SELECT fax " +\n "FROM sales.orders")'],
    ['none', '/* fax */ spark.sql("SELECT id FROM sales.orders") // fax'],
    ['mentions', 'spark.sql(s"SELECT fax FROM $table")'],
    ['mentions', 'spark.table("sales.orders").select($"fax")'],
  ];
  expect(await effectsOf(cases, 'scala')).toEqual(cases);
});

test('a parameter is filled in where the file sets it, and may be anything otherwise', async () => {
  const cases = [
    ['fails', "SELECT fax FROM sales.orders WHERE id = '${id}' LIMIT ${count}"],
    ['fails', 'SET hivevar:source = sales.orders;\nSELECT fax FROM ${source}'],
    ['none', 'SET source = sales.people;\nSELECT fax FROM ${source}'],
    ['mentions', 'SELECT fax FROM ${source}'],
    ['mentions', 'SELECT fax FROM $source'],
    ['mentions', 'SELECT fax FROM ${database}.orders'],
    ['mentions', 'SELECT fax FROM IDENTIFIER(:source)'],
    ['mentions', 'SELECT fax FROM ${env}_sales.orders'],
    ['fails', '-- Usage: spark-sql -d source=sales.orders\nSELECT fax FROM ${source}'],
    ['mentions', '-- Usage: spark-sql -d source=sales.people\nSELECT fax FROM ${source}'],
    ['none', 'SELECT fax FROM ${database}.people'],
    ['none', 'SELECT id FROM ${source} -- fax'],
  ];
  expect(await effectsOf(cases, 'hql')).toEqual(cases);
});

test("a notebook's cells are read in their own languages, with the lines of the file", async () => {
  const cell = (type, ...source) => ({ cell_type: type, source });
  const notebook = JSON.stringify(
    {
      cells: [
        cell('markdown', 'SELECT fax FROM sales.orders'),
        cell('code', '%%sql\n', 'SELECT id,\n', '  fax -- here\n', 'FROM sales.orders'),
        { ...cell('code', 'spark.sql("SELECT id FROM sales.orders")'), outputs: [{ text: 'fax' }] },
      ],
    },
    null,
    1,
  );
  const line = notebook.split('\n').findIndex((text) => text.includes('-- here')) + 1;
  const { places } = await checkQueries({
    'jupyter.ipynb': notebook,
    'broken.ipynb': '{"cells": [{"source": "SELECT fax FROM sales.orders',
    'databricks.py': [
      '# Databricks notebook source',
      '# MAGIC %md SELECT fax FROM sales.orders',
      '# COMMAND ----------',
      '# MAGIC %sql',
      '# MAGIC SELECT fax FROM sales.orders',
    ].join('\n'),
    'databricks.sql': [
      '-- Databricks notebook source',
      'USE sales',
      '-- COMMAND ----------',
      'SELECT fax FROM orders',
    ].join('\n'),
    'widget.sql': '-- Databricks notebook source\nSELECT fax FROM {{ source }}',
  });
  expect(places).toEqual([
    'broken.ipynb:1 mentions',
    'databricks.py:5 fails',
    'databricks.sql:4 fails',
    `jupyter.ipynb:${line} fails`,
    'widget.sql:2 mentions',
  ]);
});

test('`parameters` are facts, and the first glob that has a name decides', async () => {
  const query = 'SELECT fax FROM ${source}';
  const { places } = await checkQueries({
    '.spark-schema-drift.yml':
      'tables: {orders.json: sales.orders}\nparameters:\n  "crm/**": {source: crm.people}\n  "a/**": {other: 1}\n  "**": {source: sales.orders}',
    'crm/q.hql': `-- source=sales.orders\n${query}`,
    'a/q.hql': query,
    'a/model.sql': "select fax from {{ var('source', 'crm.people') }}",
    'a/job.py': 'spark.table(dbutils.widgets.get("source")).select("fax")',
    'a/run.sh': `hive -e "${query}"`,
  });
  expect(places).toEqual(['a/job.py:1 fails', 'a/model.sql:1 fails', 'a/q.hql:1 fails', 'a/run.sh:1 mentions']);
});

test('ordinary syntax beyond the parser is resolved, and a statement without a query is searched', async () => {
  const cases = [
    ['fails', 'SELECT fax FROM sales.orders WHERE id = :wanted LIMIT :count'],
    ['fails', 'SELECT fax FROM STREAM sales.orders'],
    ['fails', "SELECT fax, _change_type FROM table_changes('sales.orders', 2)"],
    ['fails', 'SELECT fax FROM sales.orders.changes'],
    ['fails', 'UPDATE sales.orders.branch_audit SET fax = NULL'],
    [
      'fails',
      '-- Databricks notebook source\n-- COMMAND ----------\n-- A title\n-- MAGIC %python\n-- MAGIC spark.table("sales.orders").select("fax")',
    ],
    ['mentions', 'SELECT fax FROM delta.`/lake/sales/orders`'],
    ['mentions', 'OPTIMIZE sales.orders ZORDER BY (fax)'],
    ['mentions', 'ALTER TABLE sales.orders ADD CONSTRAINT c CHECK (fax > 0)'],
    ['mentions', 'APPLY CHANGES INTO t FROM STREAM(sales.orders) KEYS (fax)'],
    ['none', 'CREATE TABLE sales.orders (id STRING, fax STRING); ALTER TABLE sales.orders ADD COLUMN fax STRING'],
    ['none', 'SELECT operation FROM sales.orders.history'],
  ];
  expect(await effectsOf(cases, 'sql')).toEqual(cases);
});

test('`%sql` counts below the first line of a cell, and so does a cell in another language', async () => {
  const notebook = (...source) => JSON.stringify({ cells: [{ cell_type: 'code', source }] });
  const cases = [
    ['fails', notebook('# Faxes\n', '%sql\n', 'SELECT fax\n', 'FROM sales.orders')],
    ['fails', notebook('x = 1\n', '%sql SELECT fax FROM sales.orders\n', 'y = 2')],
    ['mentions', notebook('%r\n', 'tbl(sc, "sales.orders") %>% select(fax)')],
    ['mentions', notebook('!hive -e "SELECT fax FROM sales.orders"')],
  ];
  expect(await effectsOf(cases, 'ipynb')).toEqual(cases);
});

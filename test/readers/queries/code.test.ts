// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Spark and Scala write parameters so.
import { expect, test } from 'vitest';
import { checkQueries, effectsOf } from '../../helpers/readers.js';

test('the SQL in Python is resolved, and the rest is searched for words', async () => {
  const cases = [
    ['fails', 'spark.sql("SELECT fax FROM sales.orders")'],
    ['fails', "spark.sql('SELECT fax '\n  'FROM sales.orders')"],
    ['fails', 'query = f"""SELECT fax FROM sales.orders WHERE id = {wanted}"""\nspark.sql(query)'],
    ['fails', 'spark.sql("CREATE TEMP VIEW v AS SELECT * FROM sales.orders")\nspark.sql("SELECT fax FROM v")'],
    ['none', '# fax\nspark.sql("SELECT id FROM sales.orders")\nprint("fax")'],
    ['none', 'spark.table("sales.people").select("fax")'],
    ['none', 'fax = input("How many orders?")'],
    ['mentions', 'spark.table("sales.orders").select("fax")'],
    ['mentions', 'spark.table(name).select(col("FAX"))'],
    ['mentions', 'spark.sql(f"SELECT fax FROM {table}")'],
    ['mentions', 'spark.sql("SELECT fax FROM {{ params.table }}")'],
    ['mentions', 'column = "fax"\nspark.sql(f"SELECT {column} FROM sales.orders")'],
    ['mentions', 'query = "SELECT id FROM sales.orders"\nquery += " WHERE fax IS NULL"\nspark.sql(query)'],
    ['mentions', 'spark.sql("SELECT id FROM sales.orders").filter("fax IS NULL")'],
    ['mentions', 'spark.table("sales.orders").createTempView("v")\nspark.sql("SELECT fax FROM v")'],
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

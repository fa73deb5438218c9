import { isDeepStrictEqual } from 'node:util';
import { toSparkJson } from '../../src/mapping/spark/print.js';
import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import { diffSchemas, findingsOf, mapSchema } from '../helpers/schemas.js';

export const TABLE_TARGETS = ['delta', 'delta-widening', 'iceberg'];
export const TARGETS = ['spark', 'parquet', ...TABLE_TARGETS];

const PROPERTIES = {
  delta: "'delta.enableTypeWidening' = 'false'",
  'delta-widening': "'delta.enableTypeWidening' = 'true'",
  iceberg: "'write.spark.accept-any-schema' = 'true'",
};

export function findingsFor({ before, after }, target) {
  return findingsOf(diffSchemas(before, after, { targets: [target] }));
}

export function adviceFor(change, target, kind) {
  return findingsFor(change, target).flatMap(({ advice }) =>
    advice.filter((entry) => entry.kind === kind).map(({ sql }) => sql),
  );
}

/** JSON lines, read with the Spark schema that we map `schema` to. */
export function sourceOf(schema, rows, extra = {}) {
  const type = mapSchema(schema);
  const lines = rows.map((row) => (typeof row === 'string' ? row : JSON.stringify(row)));
  return { schema: toSparkJson(type), ddl: toDdl(type), lines, ...extra };
}

export const query = (text, source = undefined) => ({ op: 'query', text, source });
export const selectAll = (source) => query('SELECT * FROM your_table ORDER BY id', source);

/** A table of a target, written as a pipeline does: by appending with mergeSchema. */
export function tableOn(target, name, work) {
  const format = target === 'iceberg' ? 'iceberg' : 'delta';
  const plainName = `${target.replace('-', '_')}_${name}`;
  const table = format === 'iceberg' ? `iceberg.db.${name}` : plainName;
  const destination =
    format === 'iceberg'
      ? { table, options: { 'check-ordering': 'false' } }
      : { path: `${work}/warehouse/${plainName}` };
  return {
    table,
    create: ({ ddl }) => query(`CREATE TABLE ${table} (${ddl}) USING ${format} TBLPROPERTIES (${PROPERTIES[target]})`),
    append: (source) => ({ op: 'write', format, source, ...destination }),
    run: (sql) => query(sql.replaceAll('your_table', table)),
  };
}

export function errorIn(results) {
  return results.find(({ error }) => error !== undefined)?.error;
}

export function rowsOf(result, ids) {
  return result.value.rows.filter(({ id }) => ids.some((wanted) => id === `number ${wanted}`));
}

/** Whether `actual` holds all of `expected`. A table may have further fields, and order them otherwise. */
export function holds(actual, expected) {
  if (typeof expected !== 'object' || expected === null || typeof actual !== 'object' || actual === null)
    return isDeepStrictEqual(actual, expected);
  if (Array.isArray(expected) && actual.length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => holds(actual[key], value));
}

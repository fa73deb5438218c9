import { expect, test } from 'vitest';
import { fromMonetdbType, parseDdl, toMonetdbType } from '../../src/index.js';
import { MONETDB_JOBS, VELOX_JOBS } from '../engines/native/cases.js';
import { observationsOf } from '../engines/observations.js';

// What `npm run test:engines:native` saw embedded MonetDB and Velox do.
const observed = observationsOf('native');

test.each(Object.keys(MONETDB_JOBS))('MonetDB: %s', (name) => {
  const [sql, row] = MONETDB_JOBS[name];
  expect(observed.monetdb[name]).toEqual({ sql, result: row ? [row] : expect.stringMatching(/^failed/) });
});

test('Velox reads every path that we write', () => {
  expect(observed.velox).toEqual(Object.fromEntries(VELOX_JOBS.map(({ path }) => [path, 'right'])));
});

test.each([
  ['boolean', 'BOOLEAN', 'boolean'],
  ['tinyint', 'SMALLINT', 'smallint'],
  ['smallint', 'INTEGER', 'int'],
  ['int', 'BIGINT', 'bigint'],
  ['bigint', 'BIGINT', 'bigint'],
  ['float', 'REAL', 'float'],
  ['double', 'DOUBLE PRECISION', 'double'],
  ['decimal(9,2)', 'DECIMAL(9,2)', 'decimal(9,2)'],
  ['string', 'TEXT', 'string'],
  ['binary', 'BLOB', 'binary'],
  ['date', 'DATE', 'date'],
  ['timestamp', 'TIMESTAMP WITH TIME ZONE', 'timestamp'],
  ['timestamp_ntz', 'TIMESTAMP', 'timestamp_ntz'],
  ['interval day to second', undefined, undefined],
  ['array<int>', undefined, undefined],
])('the dialect writes %s as %s, and reads it back as %s', (type, sql, back) => {
  expect(toMonetdbType(parseDdl(type))).toBe(sql);
  expect(sql && fromMonetdbType(sql)).toEqual(back && parseDdl(back));
});

test.each([
  ['TINYINT', 'tinyint'],
  ['varchar(20)', 'string'],
  ['INTERVAL DAY TO SECOND', 'interval day to second'],
])('the dialect reads %s, which it never writes, as %s', (sql, type) => {
  expect(fromMonetdbType(sql)).toEqual(parseDdl(type));
});

import { printType, toMonetdbType } from '../../../src/index.js';
import { jsonPath } from '../../../src/targets/sql/expressions.js';
import { diffSchemas, LONG, mapSchema, objectOf, STRING } from '../../helpers/schemas.js';
import { AWKWARD_KEYS } from '../advice-cases.js';
import { adviceFor, findingsFor } from '../steps.js';
import { STRUCTURE_CASES } from '../structure-cases.js';
import { TYPE_PAIRS, tableOf } from '../type-cases.js';

const create = (schema) => printType(mapSchema(schema), 'monetdb', 'your_table');
const advised = (change) => adviceFor(change, 'monetdb', 'table').flatMap((sql) => sql.split(';\n'));
const isStorable = ({ schema }) => toMonetdbType(mapSchema(schema)) !== undefined;

/** Counts the stored values that are still what they were, and then the new ones that arrive whole. */
function retyping(pair) {
  const insert = ({ values }, id) =>
    values.map((value) => `INSERT INTO your_table (id, c) VALUES (${id}, ${literal(value)})`);
  const literal = (value) =>
    value.replace(/^"(.*)"$/, (_all, text) => `'${text.replace('T', ' ').replace('Z', '+00:00')}'`);
  const kept = ({ values }, id) =>
    `(SELECT count(*) FROM your_table WHERE id = ${id} AND (${values.map((value) => `c = ${literal(value)}`).join(' OR ')}))`;
  return [
    create(pair.before),
    ...insert(pair.from, 1),
    ...advised(pair),
    ...insert(pair.to, 2),
    `SELECT ${kept(pair.from, 1)}, ${kept(pair.to, 2)}`,
  ];
}

function migrated(before, after, row) {
  const [{ sql, method }] = diffSchemas(before, after, { targets: ['monetdb'] }).migrations;
  const printed = sql.split(';\n').slice(0, -1);
  return [
    create(before),
    `INSERT INTO your_table VALUES ${row}`,
    ...printed,
    `SELECT qty, id FROM your_table${method === 'copy' ? '_v2' : ''}`,
  ];
}

function restructuring(name, insert, select) {
  const change = STRUCTURE_CASES.find((candidate) => candidate.name === name);
  const stored = `INSERT INTO your_table VALUES (1, 'old'${change.stored[0].c ? ", 'x'" : ''})`;
  return [
    create(change.before),
    stored,
    ...advised(change),
    `INSERT INTO your_table ${insert}`,
    `SELECT count(${select}), count(*) FROM your_table`,
  ];
}

const everyType = TYPE_PAIRS.filter(({ to }) => to.name === 'void')
  .map(({ from }) => from)
  .filter(isStorable);
const names = AWKWARD_KEYS.filter((key) => !key.includes('\n'));
const WIDENINGS = TYPE_PAIRS.filter(
  (pair) => isStorable(pair.from) && isStorable(pair.to) && findingsFor(pair, 'monetdb')[0].rule === 'type-widened',
);

/** Each job is [statements, the row that the last one must give]. Null stands for a refusal. */
export const MONETDB_JOBS = {
  'every type': [
    [
      create(objectOf(Object.fromEntries(everyType.map(({ name, schema }) => [name, schema])))),
      'SELECT count(*) FROM your_table',
    ],
    ['0'],
  ],
  'awkward names': [
    [create(objectOf(Object.fromEntries(names.map((name) => [name, STRING])))), 'SELECT count(*) FROM your_table'],
    ['0'],
  ],
  'a name that starts with %': [['CREATE TABLE your_table ("%a" TEXT)', 'SELECT 1'], null],
  'the lowest long': [
    [
      create(tableOf({ c: LONG })),
      'INSERT INTO your_table VALUES (1, -9223372036854775808)',
      'SELECT c FROM your_table',
    ],
    null,
  ],
  'a migration that copies': [
    migrated(
      objectOf({ qty: STRING, id: LONG, gone: LONG }),
      objectOf({ qty: LONG, id: LONG, n: LONG }, ['id']),
      "('2', 200, 1)",
    ),
    ['2', '200'],
  ],
  'a copy of a table with a further column': [
    migrated(objectOf({ qty: STRING, id: LONG }), objectOf({ qty: LONG, id: LONG }), "('2', 200)").toSpliced(
      2,
      0,
      'ALTER TABLE your_table ADD COLUMN dt DATE',
    ),
    null,
  ],
  'a migration in place': [
    migrated(objectOf({ Qty: LONG, id: LONG }, ['id']), objectOf({ qty: LONG, id: LONG, n: LONG }), '(2, 200)'),
    ['2', '200'],
  ],
  'a migration of a value that does not fit': [
    migrated(objectOf({ qty: STRING, id: LONG }), objectOf({ qty: LONG, id: LONG }), "('red', 200)"),
    null,
  ],
  'add a column': [restructuring('add a column', "(id, c) VALUES (2, 'y')", 'c'), ['1', '2']],
  'make a column optional': [restructuring('make a column optional', '(id) VALUES (2)', 'c'), ['1', '2']],
  'rename a column': [restructuring('rename a column', "(id, d) VALUES (2, 'y')", 'd'), ['2', '2']],
  ...Object.fromEntries(WIDENINGS.map((pair) => [pair.name, [retyping(pair), ['2', '2']]])),
};

/** Every key that we write a path for, and an index. Each must read `right`. */
export const VELOX_JOBS = [
  ...['city', ...AWKWARD_KEYS].map((key) => ({
    text: JSON.stringify({ other: 'wrong', [key]: 'right' }),
    path: jsonPath([{ key }]),
  })),
  { text: '{"a":["wrong","right"]}', path: jsonPath([{ key: 'a' }, { index: 1 }]) },
].filter(({ path }) => path !== undefined);

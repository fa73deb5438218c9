import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { toSparkJson } from '../../src/mapping/spark/print.js';
import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import { forCreation, tableTargetsAmong } from '../../src/targets/index.js';
import { diffSchemas, mapSchema } from '../helpers/schemas.js';
import { COPIED, IN_PLACE, LOST, seededCases, tableCase } from './migration-cases.js';
import { errorIn, query, sourceOf } from './steps.js';

const TARGETS = ['parquet', 'delta', 'delta-widening', 'iceberg'];
const everyOne = (changes) => tableCase(Object.entries(changes).map(([name, leaf]) => [name, leaf, false]));
const inTurn = (name) => (change, index) => ({
  ...change,
  name: `${name} ${index}`,
  target: TARGETS[index % TARGETS.length],
});

// MIGRATION_PAIRS sets how many seeded pairs run. MIGRATION_FILE names a JSON list of further ones,
// in their form, with `held` for the final type where a required column must stay nullable.
export const MIGRATION_CASES = [
  ...TARGETS.flatMap((target) => [
    { ...everyOne(IN_PLACE), name: 'every change in place', target },
    { ...everyOne({ ...IN_PLACE, ...COPIED }), name: 'every change', target },
  ]),
  ...Object.entries(LOST).map(([name, leaf], index) => ({
    ...tableCase([['c', leaf]]),
    name,
    target: TARGETS[index % TARGETS.length],
    isLost: true,
  })),
  ...seededCases(Number(process.env.MIGRATION_PAIRS ?? 16)).map(inTurn('seeded')),
  ...(process.env.MIGRATION_FILE ? JSON.parse(readFileSync(process.env.MIGRATION_FILE, 'utf8')) : []),
].map((change, index) => {
  const table = `${change.target === 'iceberg' ? 'iceberg.db.' : ''}migrated_${index}`;
  const [migration] = diffSchemas(change.before, change.after, {
    targets: [change.target],
    tables: { schema: table },
  }).migrations;
  return { ...change, key: `${change.name} on ${change.target}`, table, migration };
});

const execute = (text, source = undefined) => ({ op: 'execute', text, source });
const append = (table, schema, rows) => execute(`INSERT INTO ${table} SELECT * FROM the_rows`, sourceOf(schema, rows));

function stepsOf({ before, after, stored, expected, fresh, target, table, migration, isLost }) {
  const { type } = forCreation(mapSchema(before), [target]);
  const properties = tableTargetsAmong([target])[0].storage.properties(type);
  const create = `CREATE TABLE ${table} (${toDdl(type)}) USING ${target.replace('-widening', '')}`;
  const result = migration?.method === 'copy' ? `${table}_v2` : table;
  const printed = (migration?.sql ?? '').split(/;\n/).filter((part) => /^[^-\s]/m.test(part));
  return {
    setup: [
      execute(properties.length > 0 ? `${create} TBLPROPERTIES (${properties})` : create),
      append(table, before, stored),
    ],
    checks: printed.slice(0, migration?.checks.length).map((text) => query(text)),
    statements: printed.slice(migration?.checks.length).map((text) => execute(text)),
    outcome: isLost
      ? [query(`SELECT * FROM ${result}`)]
      : [
          append(result, after, fresh),
          query(`SELECT * FROM ${result}`),
          query('SELECT * FROM your_table', sourceOf(after, [...expected, ...fresh])),
          { op: 'describe', name: result },
        ],
  };
}

/** Writes rows under the old schema, runs the script as printed, and appends a row by position. */
export function jobs() {
  return Object.fromEntries(MIGRATION_CASES.map((change) => [change.key, Object.values(stepsOf(change)).flat()]));
}

/** What a table of the target must keep of a schema, in Spark's JSON form. */
function heldBy(target, type, isFirm = true, depth = 0) {
  if (typeof type === 'string') return target === 'iceberg' && ['byte', 'short'].includes(type) ? 'integer' : type;
  const inner = (child) => heldBy(target, child, false, depth + 1);
  if (type.type === 'array') return ['array', inner(type.elementType)];
  if (type.type === 'map') return ['map', type.keyType, inner(type.valueType)];
  return type.fields.map(({ name, nullable, metadata, type: own }) => {
    const isNotNull = !nullable && (target === 'iceberg' || (target !== 'parquet' && isFirm));
    // A Parquet table cannot change a nested comment in place.
    const comment = target === 'parquet' && depth > 0 ? '' : (metadata.comment ?? '');
    return [name, isNotNull, comment, heldBy(target, own, isNotNull, depth + 1)];
  });
}

function outcomeOf(change, results) {
  const steps = stepsOf(change);
  const left = [...results];
  const [setup, checks, statements, outcome] = Object.values(steps).map(({ length }) => left.splice(0, length));
  if (!errorIn(setup) && checks[0]?.error && change.migration.checks[0].sql.includes('version()'))
    return 'stops at once';
  if (errorIn([...setup, ...checks])) return `failed early: ${errorIn([...setup, ...checks])}`;
  const isFlagged = checks.some(
    ({ value }, index) => change.migration.checks[index].mustBeZero && Object.values(value.rows[0])[0] !== 'number 0',
  );
  if (statements[0]?.error && change.migration.method === 'alter') return 'stops at once';
  if (errorIn(statements)) {
    const isUntouched =
      change.migration.statements[statements.findIndex(({ error }) => error)].startsWith('SELECT assert_true(count(*)');
    return isFlagged && isUntouched ? 'counted, and refused' : `failed: ${errorIn(statements)}`;
  }
  if (isFlagged) return 'counted, but not refused';
  if (change.isLost) return 'lost in silence';
  if (errorIn(outcome)) return `failed afterwards: ${errorIn(outcome)}`;
  const [, actual, expected, described] = outcome.map(({ value }) => value);
  const sorted = ({ rows }) => rows.map((row) => JSON.stringify(row)).sort();
  if (!isDeepStrictEqual(sorted(actual), sorted(expected)))
    return `values differ: ${sorted(actual)} for ${sorted(expected)}`;
  const shapes = [JSON.parse(described.json), toSparkJson(change.held ?? mapSchema(change.after))].map((type) =>
    JSON.stringify(heldBy(change.target, type)),
  );
  return shapes[0] === shapes[1] ? 'kept' : `schemas differ: ${shapes.join(' for ')}`;
}

export function observe(results) {
  return Object.fromEntries(
    MIGRATION_CASES.map((change) => [
      change.key,
      { method: change.migration?.method ?? 'none', outcome: outcomeOf(change, results[change.key]) },
    ]),
  );
}

import { describe, expect, test } from 'vitest';
import { worstLevel } from '../../src/rules/finding.js';
import { ADVICE_CASES } from '../engines/advice-cases.js';
import { EXAMPLES } from '../engines/examples.js';
import { GUARD_CASES } from '../engines/guards.js';
import { MIGRATION_CASES } from '../engines/migrations.js';
import { observationsOf } from '../engines/observations.js';
import { verifyOwnTable } from '../engines/own-tables.js';
import { PRODUCTION_CASES } from '../engines/production.js';
import { REWRITES } from '../engines/rewrites.js';
import { adviceFor, findingsFor, TARGETS } from '../engines/steps.js';
import { STRUCTURE_CASES } from '../engines/structure-cases.js';
import { TYPE_PAIRS } from '../engines/type-cases.js';

// These hold the rules against what `npm run test:engines` saw real engines do.
const observed = observationsOf('spark-4.1');

function isBorneOut(change, target, cell) {
  const level = worstLevel(findingsFor(change, target).map((finding) => finding.level));
  const outcome = cell[target];
  if (outcome.startsWith('old type refused')) return true;
  if (level === 'safe') return outcome === 'kept';
  if (level === 'breaking') return outcome !== 'kept' || cell.spark !== 'kept';
  // Under a warning a value may be rounded, but a write may fail only until the advised statement has run.
  return !outcome.startsWith('failed') || adviceFor(change, target, 'table').length > 0;
}

describe.each(TARGETS)('on %s', (target) => {
  test.each([
    ['pair of atomic types', TYPE_PAIRS, observed.types],
    ['structural change', STRUCTURE_CASES, observed.structures],
  ])('the level of each %s is borne out', (_name, changes, cells) => {
    const doubtful = changes.filter((change) => !isBorneOut(change, target, cells[change.name]));
    expect(doubtful.map(({ name }) => `${name}: ${cells[name][target]}`)).toEqual([]);
  });

  test('a type that no table could be made with is refused when it is added', () => {
    const refused = TYPE_PAIRS.filter(({ name }) => observed.types[name][target].startsWith('old type refused'));
    const rulesOnAdding = ({ before }) =>
      findingsFor({ before: { type: 'object', properties: {} }, after: before }, target).map(({ rule }) => rule);
    expect(refused.filter((pair) => !rulesOnAdding(pair).includes('type-unsupported'))).toEqual([]);
  });
});

describe.each(['delta', 'iceberg'])('after the statements for %s', (target) => {
  const advised = STRUCTURE_CASES.filter(
    (change) =>
      adviceFor(change, target, 'table').length > 0 &&
      !observed.structures[change.name][target].startsWith('old type refused'),
  );

  const OVERFLOWING = 'long to int inside an array';

  test('a stored value that does not fit stops the copy', () => {
    expect(observed.structures[OVERFLOWING][`${target} after advice`].outcome).toMatch(/^failed/);
  });

  test.each(advised.filter(({ name }) => name !== OVERFLOWING))('the table takes the change: $name', (change) => {
    const after = observed.structures[change.name][`${target} after advice`];
    expect(after).toMatchObject({
      sql: adviceFor(change, target, 'table'),
      outcome: 'kept',
      storedRow: { note: 'old' },
    });
  });

  test.each([
    ['rename a column', { d: 'x' }],
    ['rename a column by case', { C: 'x' }],
    ['rename a field inside a map', { c: { k: { town: 'a' } } }],
    ['struct to string inside an array', { c: ['{"city":"a"}'] }],
    ['string to struct inside a map', { c: { k: { city: 'a' } } }],
  ])('the stored row is carried over: %s', (name, row) => {
    expect(observed.structures[name][`${target} after advice`].storedRow).toMatchObject(row);
  });
});

test('the copy for each pair of atomic types keeps every value, or counts the rows and fails', () => {
  const outcomes = REWRITES.map(({ name }) => [name, observed.rewrites[name]]);
  expect(outcomes.filter(([, outcome]) => !['kept', 'counted, and refused'].includes(outcome))).toEqual([]);
  const widened = REWRITES.filter((pair) => findingsFor(pair, 'spark')[0].rule === 'type-widened');
  expect(new Set(widened.map(({ name }) => observed.rewrites[name]))).toEqual(new Set(['kept']));
});

describe.each(['4.1', '3.5'])('on Spark %s', (release) => {
  const { migrations, production, guards } = observationsOf(`spark-${release}`);
  const mayStop = (script) => release === '3.5' && script?.includes('needs Spark 4');

  test.each(MIGRATION_CASES)('the migration runs as printed and loses nothing: $key', ({ key, migration, isLost }) => {
    const outcome = isLost
      ? 'counted, and refused'
      : mayStop(migration?.sql)
        ? expect.stringMatching(/^(kept|stops at once)$/)
        : 'kept';
    expect(migrations[key]).toEqual({ method: migration?.method ?? 'none', outcome });
  });

  test.each(GUARD_CASES)(
    'it moves every value, or changes neither rows, schema nor protocol: $key',
    ({ key, rows }) => {
      expect(guards[key]).toEqual(rows ?? expect.stringMatching(/^(stops untouched|has no statements)$/));
    },
  );

  test('a local time that comes twice names no partition', () => {
    expect(guards['a partition in the hour that Berlin repeats is copied']).toBe('refused, unlike the next hour');
  });

  test('a local time that does not exist is not moved', () => {
    expect(guards['text in the hour that Berlin skips becomes a timestamp']).toBe('refused, unlike its neighbours');
  });

  test('a timestamp keeps the seconds of its offset, and Spark Connect can save a snapshot', () => {
    expect(guards['a timestamp of 1890 in Berlin becomes text']).toBe('kept');
    expect(guards['Spark Connect saves the same snapshot']).toBe(release === '3.5' ? undefined : true);
  });

  test.each(PRODUCTION_CASES)(
    'every value is kept, or the script stops untouched: $key',
    ({ key, hasSnapshot, target }) => {
      const mustRun = hasSnapshot && !(release === '3.5' && target === 'delta-widening');
      expect(
        production[key].filter((outcome) => !(mustRun ? /keeps all$/ : /keeps all$|stops untouched$/).test(outcome)),
      ).toEqual([]);
    },
  );
});

test.each(ADVICE_CASES)('the advised SQL answers as it says: $name', (change) => {
  const sql = [...adviceFor(change, 'spark', 'count'), ...adviceFor(change, 'spark', 'query')];
  const answers = [`number ${change.count}`, ...change.answers];
  expect(observed.advice[change.name]).toEqual(answers.map((answer, index) => ({ sql: sql[index], answer })));
});

function isAsClaimed(claim, { example, read }) {
  if (claim.endsWith('text')) return read === example.replace(/^"(.*)"$/, '$1');
  const shown = /`(.*)`/.exec(claim)?.[1];
  if (shown === undefined) return claim.endsWith('NULL') && read === null;
  const value = /^(?:number|date|datetime) (.*)/.exec(read)?.[1];
  // A claim shows a float by its shortest digits, and the driver by all of them.
  return value === shown || (shown.includes('.') && Number(value) === Number(shown));
}

test('each example behaves as we say', () => {
  const wrong = EXAMPLES.filter(
    ({ name, example, exampleOutcome }) =>
      observed.examples[name]?.example !== example || !isAsClaimed(exampleOutcome, observed.examples[name]),
  );
  expect(
    wrong.map(
      ({ name, example, exampleOutcome }) =>
        `${name}: ${example} ${exampleOutcome}, not ${observed.examples[name]?.read}`,
    ),
  ).toEqual([]);
  expect(new Set(EXAMPLES.map(({ exampleOutcome }) => exampleOutcome.replace(/`.*/, ''))).size).toBe(9);
});

test('what the messages claim is what Spark does', () => {
  expect(observed.claims).toEqual({
    'a tuple': null,
    'a tuple pinned to array<string>': ['a', '1'],
    'an integer past LongType': null,
    'an integer written as 1.0': null,
    'a null in a NOT NULL column': null,
    'an object pinned to string': '{"a":"b"}',
    'DataFrame.to a NOT NULL column': 'failed: NULLABLE_COLUMN_OR_FIELD',
    'DataFrame.to a NOT NULL column, with valid rows': 'failed: NULLABLE_COLUMN_OR_FIELD',
    'an old row in a new NOT NULL parquet table': null,
    'an old row in a new NOT NULL delta table': expect.stringMatching(/^failed/),
    'an old row in a new NOT NULL iceberg table': expect.stringMatching(/^failed/),
    'an Iceberg write out of order, by default': expect.stringMatching(/^failed/),
    'saveAsTable of an int into a Delta byte': expect.stringMatching(/^failed/),
  });
});

test('Spark loaded our JSON, DDL and Python alike, and printed our tree', () => {
  expect(observed.printers).toEqual({ schemas: 124, disagreements: [] });
});

test('json2spark-mapper agreed on every generated schema, of which many raise and many do not', () => {
  const { schemas, raised, disagreements } = observed.json2spark;
  expect(disagreements).toEqual([]);
  expect(Math.min(raised, schemas - raised)).toBeGreaterThan(500);
});

test.each(['json', 'ddl', 'tree'])("verify reads Spark's own %s form of a table, and its suggestion passes", (form) => {
  const text = observed.ownTables.forms[form];
  const { passed, differences, config, pins } = verifyOwnTable(text);
  expect(differences.map(({ column, kind }) => `${kind} ${column}`)).toEqual([
    'type small',
    'nullability lines.element',
    'nullability lines.element.tags.value',
    'type pair',
    'table-only source',
  ]);
  expect([passed, config, pins]).toEqual([false, { integers: 'long', tuples: 'array' }, []]);
  expect(verifyOwnTable(text, config).passed).toBe(true);
});

test('Spark reads JSON with an exported schema, a tuple under `tuples: array` included', () => {
  expect(observed.ownTables.read).toEqual({ price: 'number 1.25', lines: [{ tags: { k: true } }], pair: ['7', 'a'] });
});

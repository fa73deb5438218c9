import { isDeepStrictEqual } from 'node:util';
import { toSparkJson } from '../../src/mapping/spark/print.js';
import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import { INT, LONG, mapSchema, objectOf, STRING } from '../helpers/schemas.js';
import { LEFT_BEHIND, seededCases } from './migration-cases.js';
import { errorIn, query, sourceOf } from './steps.js';

// Tables as production has them: partitioned, all nullable, with further columns, and with struct fields in another order.

const TARGETS = ['parquet', 'delta', 'iceberg', 'delta-widening'];
const EXTRAS = { dt: '2024-06-01', _ingested_at: '2024-06-01T02:03:04Z' };
const EXTRA_COLUMNS = objectOf({ dt: { ...STRING, format: 'date' }, _ingested_at: { ...STRING, format: 'date-time' } });

function grown(type, isRoot = false) {
  if (type.kind === 'array') return { ...type, element: grown(type.element) };
  if (type.kind === 'map') return { ...type, value: grown(type.value) };
  if (type.kind !== 'struct') return type;
  const fields = type.fields.map((field) => ({ ...field, type: grown(field.type), nullable: true }));
  return { ...type, fields: isRoot ? fields : fields.toReversed() };
}

const ship = (properties, more = {}, required = []) =>
  objectOf({ id: LONG, country: STRING, ship: objectOf(properties), ...more }, required);
const ADDRESS = { city: STRING, zip: STRING };
const row = (id, more = {}, inside = {}) => ({
  id,
  country: 'NO',
  ship: { city: 'Oslo', zip: '0151', ...inside },
  ...more,
});
const renamed = { town: { ...STRING, 'x-renamed-from': 'city' }, zip: STRING };
const withTown = ({ ship: { city, ...rest }, ...others }) => ({ ...others, ship: { town: city, ...rest } });

/** Each step has the next schema, a row to write after it, and what it makes of the rows so far. */
const CHAINS = {
  'add a required field, remove one, retype one': {
    before: ship(ADDRESS, { fax: STRING, total: LONG }),
    stored: [row(1, { fax: 'f', total: 7 }), { id: 2, country: 'SE' }],
    steps: [
      {
        after: ship({ ...ADDRESS, geo: STRING }, { fax: STRING, total: LONG, sku: STRING }, ['sku']),
        fresh: row(3, { sku: 's' }, { geo: 'g' }),
      },
      { after: ship({ ...ADDRESS, geo: STRING }, { total: LONG, sku: STRING }, ['sku']), fresh: row(4, { sku: 't' }) },
      {
        after: ship({ ...ADDRESS, geo: STRING }, { total: INT, sku: STRING }, ['sku']),
        fresh: row(5, { sku: 'u', total: 8 }),
      },
    ],
  },
  'remove a field, bring it back beside a new one, retype it': {
    before: ship(ADDRESS, { fax: LONG }),
    stored: [row(1, { fax: 5 })],
    steps: [
      { after: ship(ADDRESS), fresh: row(2) },
      { after: ship(ADDRESS, { note: STRING, fax: LONG }), fresh: row(3, { fax: 6, note: 'n' }) },
      { after: ship(ADDRESS, { note: STRING, fax: INT }), fresh: row(4, { fax: 7 }) },
    ],
  },
  'retype a field, rename one, add one to a NULL struct': {
    before: ship(ADDRESS, { total: LONG }),
    stored: [row(1, { total: 7 }), { id: 2, country: 'SE', ship: null }],
    steps: [
      { after: ship({ ...ADDRESS, geo: STRING }, { total: INT }), fresh: row(3, {}, { geo: 'g' }) },
      {
        after: ship({ ...renamed, geo: STRING }, { total: INT }),
        fresh: withTown(row(4)),
        carry: (old) => (old.ship ? withTown(old) : old),
      },
      {
        after: ship({ ...renamed, geo: STRING, floor: LONG }, { total: LONG }),
        fresh: withTown(row(5, {}, { floor: 2 })),
      },
    ],
  },
};

const pairs = seededCases(Number(process.env.MIGRATION_PAIRS ?? 8), LEFT_BEHIND).map(
  ({ before, after, stored, expected, fresh }, index) => ({
    name: `seeded ${index}`,
    targets: [TARGETS[index % TARGETS.length]],
    before,
    stored,
    steps: [{ after, fresh: fresh[0], carry: (old) => expected.find(({ id }) => id === old.id) }],
  }),
);
const chains = Object.entries(CHAINS).map(([name, chain]) => ({ name, targets: TARGETS.slice(0, 3), ...chain }));

// Without a snapshot, further columns stop each copy. A table that is only partitioned and reordered lets it through.
const VARIANTS = [
  { label: 'with a snapshot', hasSnapshot: true, hasExtras: true },
  { label: 'without one', hasSnapshot: false, hasExtras: true },
  { label: 'without one, and with no further column', hasSnapshot: false, hasExtras: false },
];

export const PRODUCTION_CASES = [...pairs, ...chains]
  .flatMap((change) =>
    change.targets.flatMap((target) => VARIANTS.map((variant) => ({ ...change, ...variant, target }))),
  )
  .map((change, index) => ({
    ...change,
    key: `${change.name} on ${change.target}, ${change.label}`,
    table: `${change.target === 'iceberg' ? 'iceberg.db.' : ''}production_${index}`,
  }));

/** What Spark's JSON reader makes of rows, with the columns of all the schemas so far. */
function readingOf(schemas, rows) {
  const merged = (first, second) => {
    if (first?.kind !== second.kind) return second;
    if (second.kind === 'array') return { ...second, element: merged(first.element, second.element) };
    if (second.kind === 'map') return { ...second, value: merged(first.value, second.value) };
    if (second.kind !== 'struct') return second;
    const isKept = (old) => second.fields.some(({ name }) => name.toLowerCase() === old.name.toLowerCase());
    const fields = second.fields.map((field) => ({
      ...field,
      type: merged(first.fields.find(({ name }) => name === field.name)?.type, field.type),
    }));
    return { ...second, fields: [...fields, ...first.fields.filter((old) => !isKept(old))] };
  };
  const type = schemas.map((schema) => mapSchema(schema)).reduce(merged);
  return query('SELECT * FROM your_table ORDER BY id', { ...sourceOf({}, rows), schema: toSparkJson(type) });
}

function stepsOf({ before, stored, steps, table, target, hasSnapshot, hasExtras }) {
  const extras = hasExtras ? EXTRAS : {};
  const withExtras = (each) => ({ ...each, ...extras });
  const columns = [grown(mapSchema(before), true), ...(hasExtras ? [mapSchema(EXTRA_COLUMNS)] : [])].map(toDdl);
  const partition = hasExtras ? (target === 'iceberg' ? 'dt, bucket(4, id)' : 'dt') : 'id';
  const properties = target.startsWith('delta')
    ? ` TBLPROPERTIES ('delta.columnMapping.mode' = 'name', 'delta.enableTypeWidening' = '${target !== 'delta'}')`
    : '';
  const append = (rows) => ({
    op: 'append',
    table,
    source: { lines: rows.map((each) => JSON.stringify(withExtras(each))) },
  });
  const schemas = [...(hasExtras ? [EXTRA_COLUMNS] : []), before];
  let rows = stored;
  return [
    {
      op: 'execute',
      text: `CREATE TABLE ${table} (${columns}) USING ${target.replace('-widening', '')} PARTITIONED BY (${partition})${properties}`,
    },
    append(stored),
    { op: 'state_of', table },
    ...steps.flatMap(({ after, fresh, carry = (old) => old }) => {
      const migrate = { op: 'migrate', table, before: schemas.at(-1), after, target, has_snapshot: hasSnapshot };
      schemas.push(after);
      rows = [...rows.map(carry), fresh];
      return [migrate, append([fresh]), { op: 'state_of', table }, readingOf(schemas, rows.map(withExtras))];
    }),
  ];
}

export function jobs() {
  return Object.fromEntries(PRODUCTION_CASES.map((change) => [change.key, stepsOf(change)]));
}

/** A field that was renamed away is in the reading alone, and NULL there. */
const withoutNulls = (rows) =>
  JSON.parse(
    JSON.stringify(rows, (_key, value) =>
      value && typeof value === 'object' && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).filter(([, member]) => member !== null))
        : value,
    ),
  );

function outcomesOf({ hasSnapshot }, [create, first, start, ...results]) {
  if (errorIn([create, first, start])) return [`failed early: ${errorIn([create, first, start])}`];
  const outcomes = [];
  while (results.length > 0) {
    const [migrated, ...rest] = results.splice(0, 4);
    const { method, stop, isUntouched, errors } = migrated.value ?? {};
    if (migrated.error || errors.length > 0) return [...outcomes, `failed: ${migrated.error ?? errors[0].message}`];
    if (stop) return [...outcomes, isUntouched ? `${method} stops untouched` : `${method} stops half way: ${stop}`];
    if (errorIn(rest)) return [...outcomes, `${method} fails afterwards: ${errorIn(rest)}`];
    const [, state, expected] = rest.map(({ value }) => value);
    const [actual, wanted] = [state.rows, expected.rows].map(withoutNulls);
    if (!isDeepStrictEqual(actual, wanted)) return [...outcomes, `values differ: ${JSON.stringify([actual, wanted])}`];
    outcomes.push(
      hasSnapshot && !isDeepStrictEqual(state.layout, start.value.layout)
        ? `${method} loses the partitioning`
        : `${method} keeps all`,
    );
  }
  return outcomes;
}

export function observe(results) {
  return Object.fromEntries(PRODUCTION_CASES.map((change) => [change.key, outcomesOf(change, results[change.key])]));
}

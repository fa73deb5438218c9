import { describe, expect, test } from 'vitest';
import { brief, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const TODAY = { today: '2027-01-01' };
const WITH_FAX = objectOf({ id: STRING, fax: STRING });
const WITHOUT_FAX = objectOf({ id: STRING });
const QUERY = { 'q.sql': 'select fax from sales.orders' };
const sunset = (day) => ({ deprecated: true, 'x-sunset': day });

/** Each finding that is not safe, as "rule column verdict". */
async function verdicts(files, edits, request = {}) {
  return findingsOf(await checkEdits(files, edits, { ...TODAY, ...request })).flatMap(
    ({ rule, column, level, accepted }) =>
      level === 'safe' ? [] : `${rule} ${column} ${accepted?.by ?? level}`.replace('  ', ' '),
  );
}

describe('a fragment', () => {
  const event = (facet) => ({ ...objectOf({ id: STRING, facet }), $defs: { facet: objectOf({ name: STRING }) } });
  const edits = { 'event.json': event({ anyOf: [{ $ref: '#/$defs/facet' }, STRING] }) };
  const base = { 'event.json': event({ $ref: '#/$defs/facet' }) };

  test('is not a file that only lends a definition', async () => {
    const user = { 'stats.json': objectOf({ facet: { $ref: 'event.json#/$defs/facet' } }) };
    expect(await verdicts({ ...base, ...user }, edits)).toEqual(['became-fallback facet breaking']);
    expect(
      await verdicts(
        { ...base, ...user },
        { 'event.json': null, 'stats.json': objectOf({ facet: objectOf({ name: STRING }) }) },
      ),
    ).toEqual(['schema-removed breaking']);
  });

  test.each([
    ['accept-unread: true', ['field-removed part.fax unread', 'field-removed fax warning']],
    [
      'accept-unread: true\nschemas: [part.json, user.json, other.json]',
      ['field-removed part.fax breaking', 'field-removed part.fax unread', 'field-removed fax breaking'],
    ],
    ['', ['field-removed part.fax breaking', 'field-removed fax breaking']],
  ])('is cleared only when the break is accepted in each of its users, under %j', async (more, expected) => {
    const user = objectOf({ n: LONG, part: { $ref: 'part.json' } });
    const files = {
      [CONFIG]: `tables: {user.json: sales.orders}\n${more}`,
      'q.sql': 'select n from sales.orders',
      'part.json': WITH_FAX,
      'user.json': user,
      ...(more.includes('other.json') && { 'other.json': user }),
    };
    expect((await verdicts(files, { 'part.json': WITHOUT_FAX })).sort()).toEqual(expected.sort());
  });

  test('that is removed keeps a level that `rules` sets', async () => {
    const files = { 'part.json': WITH_FAX, 'user.json': objectOf({ n: LONG, part: { $ref: 'part.json' } }) };
    const inlined = { 'part.json': null, 'user.json': objectOf({ n: LONG, part: WITH_FAX }) };
    expect(await verdicts(files, inlined)).toEqual(['schema-removed warning']);
    expect(await verdicts({ ...files, [CONFIG]: 'rules: {schema-removed: breaking}' }, inlined)).toEqual([
      'schema-removed breaking',
    ]);
  });
});

describe('a sunset', () => {
  const job = 'from names import ORDERS\nspark.table(ORDERS).select("fax").show()';
  const helper = 'from pyspark.sql import functions as F\ndef send(df):\n  return df.select(F.col("fax"))';
  const collecting = (column) => `rows = spark.table("sales.orders").toPandas()\nprint(rows.${column})`;

  test.each([
    ['breaking', { 'names.py': 'ORDERS = "sales.orders"', 'job.py': job }],
    ['sunset', { 'names.py': 'ORDERS = "crm.contacts"', 'job.py': job }],
    ['breaking', { 'dag.yml': 'params: {table: sales.orders}', 'q.sql': 'select fax from {{ params.table }}' }],
    ['sunset', { 'dag.yml': 'params: {table: sales.orders}', 'q.sql': 'select id from {{ params.table }}' }],
    ['breaking', { 'job.py': 'from lib import send\nsend(spark.table("sales.orders"))', 'lib.py': helper }],
    ['sunset', { 'job.py': 'spark.table("sales.orders").select("id").show()', 'lib.py': helper }],
    ['breaking', { 'extract.sql': 'select * from sales.orders', 'lib.py': helper }],
    ['breaking', { 'job.py': collecting('fax') }],
    ['sunset', { 'job.py': collecting('id') }],
  ])('gives %s with %j', async (verdict, queries) => {
    const files = {
      [CONFIG]: 'tables: {order.json: sales.orders}',
      'order.json': objectOf({ id: STRING, fax: { ...STRING, ...sunset('2026-06-01') } }),
      ...queries,
    };
    expect(await verdicts(files, { 'order.json': WITHOUT_FAX })).toEqual([`field-removed fax ${verdict}`]);
  });
});

describe('a major version', () => {
  const beside = { 'order.v2.json': WITHOUT_FAX };
  const moved = { ...beside, 'order.v1.json': null };

  test.each([
    ['no table is named', '{}', beside, ['field-removed fax major-version']],
    ['no table is named, and the old file goes', '{}', moved, ['field-removed fax major-version']],
    [
      'it gets a table of its own',
      '{order.v1.json: sales.orders, order.v2.json: sales.orders2}',
      beside,
      ['field-removed fax major-version'],
    ],
    ['only the old one is named', '{order.v1.json: sales.orders}', beside, ['field-removed fax major-version']],
    ['both have one table', '{"order.*": sales.orders}', beside, ['field-removed fax breaking']],
    [
      'both have one table in another case',
      '{order.v1.json: sales.orders, order.v2.json: SALES.Orders}',
      moved,
      ['field-removed fax breaking'],
    ],
    [
      'the old table is left empty',
      '{order.v1.json: sales.orders, order.v2.json: sales.orders2}',
      moved,
      ['schema-removed breaking', 'field-removed fax major-version'],
    ],
    [
      'the old key is left behind',
      '{order.v1.json: sales.orders}',
      moved,
      ['schema-removed breaking', 'field-removed fax major-version'],
    ],
  ])('where %s', async (_name, tables, edits, expected) => {
    expect(await verdicts({ [CONFIG]: `tables: ${tables}`, 'order.v1.json': WITH_FAX, ...QUERY }, edits)).toEqual(
      expected,
    );
  });

  test('is an edit when the change hands it the old table', async () => {
    const files = { [CONFIG]: 'tables: {order.v1.json: sales.orders}', 'order.v1.json': WITH_FAX, ...QUERY };
    const [removal] = findingsOf(
      await checkEdits(files, { ...moved, [CONFIG]: 'tables: {order.v2.json: sales.orders}' }),
    ).filter(({ level }) => level !== 'safe');
    expect(removal).toMatchObject({
      accepted: null,
      readers: [{ effect: 'fails' }],
      stopped: [{ by: 'major-version' }],
    });
  });

  test("cannot take a table of its own against the base's policy", async () => {
    const files = { [CONFIG]: 'tables: {"order.*": sales.orders}', 'order.v1.json': WITH_FAX };
    const edits = { ...beside, [CONFIG]: 'tables: {order.v2.json: sales.new, "order.*": sales.orders}' };
    expect(await verdicts(files, edits)).toEqual(['field-removed fax major-version']);
    expect(await verdicts(files, edits, { policyFrom: 'base' })).toEqual(['field-removed fax breaking']);
  });

  test('must fit another table that it joins', async () => {
    const files = {
      [CONFIG]: 'tables: {order.v1.json: sales.orders, "*": sales.all}',
      'order.v1.json': WITH_FAX,
      'sale.json': objectOf({ id: LONG }),
    };
    expect(await verdicts(files, beside)).toEqual(['field-removed fax major-version', 'type-changed id breaking']);
  });
});

describe.each(['head', 'base'])("a file that moves, under the %s's policy", (policyFrom) => {
  const files = { [CONFIG]: 'tables: {"s/*.json": sales.orders}', 's/order.json': WITH_FAX, ...QUERY };
  const moveTo = (path) => ({ 's/order.json': null, [path]: WITH_FAX });

  test('out of its key in `tables` removes the table, and its queries are named', async () => {
    const report = await checkEdits(files, moveTo('s/old/order.json'), { policyFrom });
    expect(findingsOf(report).filter(({ level }) => level !== 'safe')).toMatchObject([
      { rule: 'schema-removed', level: 'breaking', accepted: null, readers: [{ file: 'q.sql' }] },
    ]);
  });

  test.each([
    ['Job.java', 'spark.table("sales.orders").show();'],
    ['q.sql', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n'],
  ])('out of its key fails while %s may read the table', async (file, text) => {
    const others = { ...files, 'q.sql': 'select 1', [file]: text };
    expect((await checkEdits(others, moveTo('s/old/order.json'), { policyFrom })).passed).toBe(false);
  });

  test('out of its key gets only a notice while no query reads the table', async () => {
    const report = await checkEdits({ ...files, 'q.sql': 'select 1' }, moveTo('s/old/order.json'), { policyFrom });
    expect(report).toMatchObject({
      passed: true,
      schemas: [{ status: 'renamed' }],
      notices: expect.arrayContaining([expect.stringContaining('`s/old/order.json` filled `sales.orders`')]),
    });
  });

  test.each([
    ['within its key', moveTo('s/sale.json')],
    ['with its key', { ...moveTo('t/order.json'), [CONFIG]: 'tables: {"t/*.json": sales.orders}' }],
  ])('%s keeps the table', async (_name, edits) => {
    expect(await verdicts(files, edits, { policyFrom })).toEqual([]);
  });
});

describe('an edit of `tables`', () => {
  const files = { 'a.json': objectOf({ n: STRING }), 'b.json': objectOf({ n: LONG }) };

  test.each([
    ['{a.json: x.a, b.json: x.b}', '{a.json: x.a, b.json: x.a}', ['type-changed n breaking']],
    ['{a.json: x.a, b.json: x.b}', '{"*.json": x.c}', ['type-changed n breaking']],
    ['{}', '{"*.json": x.c}', ['type-changed n breaking']],
    ['{"*.json": x.c}', '{"*.json": x.d}', []],
    ['{}', '{"{name}.json": "x.{name}"}', []],
  ])('from %s to %s', async (before, after, expected) => {
    expect(await verdicts({ ...files, [CONFIG]: `tables: ${before}` }, { [CONFIG]: `tables: ${after}` })).toEqual(
      expected,
    );
  });
});

describe('the versions of one table', () => {
  const trip = (properties) => objectOf({ id: STRING, ...properties });

  test.each([
    ['v2.1', { km: LONG, fare: LONG }, []],
    ['v2.1', { km: { type: 'number' } }, []],
    ['v2.1', { fare: LONG }, ['schema-removed breaking']],
    ['v2.1', { km: STRING }, ['schema-removed breaking']],
    ['v1.9', { km: INT, fare: LONG }, ['schema-removed breaking']],
    ['v3.0', { km: INT, fare: LONG }, ['schema-removed breaking']],
  ])('v2.0 is deleted beside %s with %j', async (version, properties, expected) => {
    const files = { 'v2.0/trip.json': trip({ km: INT }), [`${version}/trip.json`]: trip(properties) };
    expect(await verdicts(files, { 'v2.0/trip.json': null })).toEqual(expected);
  });

  test('that arrive together lose only what the base had', async () => {
    const edits = { 'v1.1/trip.json': trip({ km: LONG, fare: LONG }), 'v1.2/trip.json': trip({}) };
    expect(await verdicts({ 'other.json': objectOf({ z: LONG }) }, edits)).toEqual([]);
    expect(await verdicts({ 'v1.0/trip.json': trip({ km: LONG }) }, edits)).toEqual(['field-removed km breaking']);
  });

  test('that arrive together must still agree on a type', async () => {
    expect(
      await verdicts({}, { 'v1.0/trip.json': trip({ km: LONG }), 'v1.1/trip.json': trip({ km: STRING }) }),
    ).toEqual(['type-changed km breaking']);
  });
});

describe("under the base's policy, a failing query holds up a sunset", () => {
  const settings = 'tables: {order.json: sales.orders}\n';
  const files = {
    [CONFIG]: settings,
    'order.json': objectOf({ id: STRING, fax: { ...STRING, ...sunset('2026-01-01') } }),
    'sql/q.sql': 'select fax from orders join crm.people using (id)',
    'other.json': objectOf({ fax: STRING }),
  };

  test.each([
    ['tables', { [CONFIG]: 'tables: {order.json: sales.elsewhere}' }],
    ['no tables', { [CONFIG]: '' }],
    ['a further schema', { [CONFIG]: 'tables: {"*.json": sales.orders}' }],
    ['readers', { [CONFIG]: `${settings}readers: [none/**]` }],
    ['snapshots over the queries', { [CONFIG]: `${settings}snapshots: sql` }],
    [
      'a snapshot that has the column',
      { [CONFIG]: `${settings}snapshots: tables`, 'tables/crm.people.ddl': 'id STRING, fax STRING' },
    ],
  ])("whatever the head's config says: %s", async (_name, edits) => {
    expect(
      (await checkEdits(files, { 'order.json': WITHOUT_FAX, ...edits }, { ...TODAY, policyFrom: 'base' })).passed,
    ).toBe(false);
  });
});

describe('a policy that cannot be read', () => {
  const due = { 'order.json': objectOf({ id: STRING, fax: { ...STRING, ...sunset('2026-01-01') } }) };

  test.each([
    ['broken', { [CONFIG]: 'aprovers: [lead]' }, { [CONFIG]: 'approvers: [lead]' }, {}],
    [
      'moved',
      { 'old.yml': 'approvers: [lead]' },
      { 'old.yml': null, 'new.yml': 'targets: [spark]' },
      { config: { file: 'new.yml' } },
    ],
  ])('as it is %s, lets only its own repair pass', async (_name, files, repair, request) => {
    const check = (edits) => checkEdits({ ...due, ...files }, edits, { ...TODAY, takesApprovals: true, ...request });
    expect((await check(repair)).passed).toBe(true);
    expect((await check({ ...repair, 'order.json': WITHOUT_FAX })).passed).toBe(false);
  });
});

describe('a sunset', () => {
  const order = (own, legacy, day = '2026-01-01') => ({
    'order.json': {
      ...objectOf({ id: STRING, ...own }),
      allOf: [{ ...objectOf({ telex: STRING, ...legacy }), ...(day && sunset(day)) }],
    },
  });

  test("on a part of an allOf frees only that part's fields", async () => {
    const base = order({ total: LONG }, { fax: STRING });
    expect((await verdicts(base, order({}, {}))).sort()).toEqual([
      'field-removed fax sunset',
      'field-removed total breaking',
    ]);
    expect(await verdicts(base, { 'order.json': null })).toEqual(['schema-removed breaking']);
  });

  test('on a part must give notice too, also for a field that moves there', async () => {
    expect(await verdicts(order({}, {}, null), order({}, {}))).toEqual(['sunset-too-soon breaking']);
    expect(await verdicts(order({ total: LONG }, {}), order({}, { total: LONG }))).toEqual([
      'sunset-too-soon breaking',
    ]);
  });

  test("of a field beats its parent's earlier one", async () => {
    const parent = (fields) => ({
      'order.json': objectOf({
        id: STRING,
        address: { ...objectOf({ city: STRING, ...fields }), ...sunset('2026-01-01') },
      }),
    });
    const base = parent({ zip: { ...STRING, ...sunset('2030-01-01') }, box: STRING });
    expect(await verdicts(base, parent({}))).toEqual([
      'field-removed address.zip breaking',
      'field-removed address.box sunset',
    ]);
    expect(await verdicts(base, { 'order.json': WITHOUT_FAX })).toEqual(['field-removed address breaking']);
  });

  test.each([
    [{ ...STRING, 'x-sunset': '2030-01-01' }, 'needs `"deprecated": true`'],
    [{ anyOf: [{ ...STRING, ...sunset('2030-01-01') }, { type: 'null' }] }, 'one branch of a union'],
  ])('that does not count gets a notice, when it is set and when it is relied on: %j', async (fax, why) => {
    const marked = { 'order.json': objectOf({ id: STRING, fax }) };
    for (const [files, edits] of [
      [{ 'order.json': WITH_FAX }, marked],
      [marked, { 'order.json': WITHOUT_FAX }],
    ])
      expect((await checkEdits(files, edits, TODAY)).notices).toEqual([expect.stringContaining(why)]);
  });

  test('that counts gets none', async () => {
    const report = await checkEdits(
      { 'order.json': WITH_FAX },
      { 'order.json': objectOf({ id: STRING, fax: { ...STRING, ...sunset('2030-01-01') } }) },
      TODAY,
    );
    expect([brief(report), report.notices]).toEqual([['order.json field-deprecated fax'], []]);
  });
});

test.each(['head', 'base'])(
  "a table that is handed to another schema is compared with it, under the %s's policy",
  async (policyFrom) => {
    const files = {
      [CONFIG]: 'tables: {order.v1.json: sales.orders, order.v2.json: sales.next}',
      'order.v1.json': WITH_FAX,
      'order.v2.json': WITHOUT_FAX,
      'q.sql': 'select fax from sales.orders',
    };
    const edits = { [CONFIG]: 'tables: {order.v1.json: sales.old, order.v2.json: sales.orders}' };
    expect(findingsOf(await checkEdits(files, edits, { policyFrom }))).toMatchObject([
      { rule: 'field-removed', accepted: null, readers: [{ file: 'q.sql', effect: 'fails' }] },
    ]);
  },
);

import { expect, test } from 'vitest';
import { verifyTables } from '../../src/index.js';
import { cli } from '../helpers/cli.js';
import { orders, WITHOUT_FAX } from '../helpers/readers.js';
import { Repo } from '../helpers/repository.js';
import { brief, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const EVENT = 'struct<id:string,fax:string,address:struct<city:string,zip:string>>';
const placed = (keys) => `tables: {orders.json: {name: sales.orders, ${keys}}}\n`;

async function effects(files, cases, edits = WITHOUT_FAX) {
  const queries = Object.fromEntries(cases.map(([, text], index) => [`${index}.sql`, text]));
  const [{ readers }] = findingsOf(await checkEdits({ 'orders.json': orders(), ...files, ...queries }, edits));
  const found = cases.map(([, text], index) => {
    const reader = readers.find(({ file }) => file === `${index}.sql`);
    return [reader?.outcome ?? reader?.effect ?? 'none', text];
  });
  expect(found).toEqual(cases);
}

test('a struct column is resolved', () =>
  effects({ [CONFIG]: placed('column: event') }, [
    ['fails', 'SELECT event.fax, dt FROM sales.orders'],
    ['reads', 'SELECT event.* FROM sales.orders'],
    ['none', 'SELECT fax, event.id FROM sales.orders'],
  ]));

test('so is JSON text, where a query on a key that is gone gets NULL', () =>
  effects({ [CONFIG]: placed('column: body, as: json') }, [
    ['gets-null', "SELECT get_json_object(body, '$.fax') FROM sales.orders"],
    ['gets-null', 'SELECT body:fax FROM sales.orders'],
    ['gets-null', "SELECT from_json(body, 'id STRING, fax STRING').fax FROM sales.orders"],
    ['reads', 'SELECT body FROM sales.orders'],
    ['none', "SELECT from_json(body, 'id STRING'), body:address.city FROM sales.orders"],
  ]));

test.each([{}, { 'tables/sales.orders.ddl': `body STRING, event ${EVENT}` }])(
  'a column that is not declared gives a mention (%#)',
  (snapshot) =>
    effects({ [CONFIG]: 'tables: {orders.json: sales.orders}\nsnapshots: tables', ...snapshot }, [
      ['mentions', "SELECT get_json_object(body, '$.after.fax') FROM sales.orders"],
      ['mentions', 'SELECT o.event.fax FROM sales.orders o'],
      ['mentions', "WITH raw AS (SELECT body AS b FROM sales.orders) SELECT from_json(b, 'fax STRING') FROM raw"],
      ['none', "SELECT body, event.id, get_json_object(body, '$.id') FROM sales.orders WHERE body <> 'fax'"],
    ]),
);

test('a query that gets NULL from JSON text holds up a sunset', async () => {
  const files = {
    [CONFIG]: placed('column: body, as: json'),
    'orders.json': orders({ fax: { fax: { ...STRING, deprecated: true, 'x-sunset': '2020-01-01' } } }),
  };
  const passes = async (query) =>
    (await checkEdits({ ...files, 'q.sql': query }, WITHOUT_FAX, { today: '2027-01-01' })).passed;
  expect([await passes('SELECT body:fax FROM sales.orders'), await passes('SELECT body FROM sales.orders')]).toEqual([
    false,
    true,
  ]);
});

test('a migration alters the fields inside the column, and JSON text needs none', async () => {
  const statements = async (keys) =>
    (
      await checkEdits(
        { [CONFIG]: `${placed(keys)}targets: [iceberg]`, 'orders.json': objectOf({ n: INT }) },
        { 'orders.json': objectOf({ n: LONG }) },
      )
    ).migrations.flatMap((each) => each.statements);
  expect(await statements('column: event')).toEqual(['ALTER TABLE sales.orders ALTER COLUMN event.n TYPE BIGINT']);
  expect(await statements('column: body, as: json')).toEqual([]);
});

const iglu = (name, version, properties) => ({
  [`com.acme/${name}/jsonschema/${version}`]: {
    $schema: 'http://iglucentral.com/schemas/com.snowplowanalytics.self-desc/schema/jsonschema/1-0-0#',
    self: { vendor: 'com.acme', name, format: 'jsonschema', version },
    ...objectOf(properties),
  },
});
const SNOWPLOW = {
  [CONFIG]: 'mapping: snowplow\ntables: {"com.acme/**": atomic.events}\nsnapshots: tables\ntargets: [delta]',
  'tables/atomic.events.ddl':
    'app_id STRING, contexts_com_acme_video_player_1 ARRAY<STRUCT<_schema_version: STRING, size: BIGINT>>',
  ...iglu('videoPlayer', '1-0-0', { size: LONG }),
};

test("Snowplow's schemas and major versions each have a column of their own", async () => {
  const other = await checkEdits(SNOWPLOW, {
    ...iglu('page', '1-0-0', { size: STRING }),
    ...iglu('videoPlayer', '2-0-0', { size: STRING }),
  });
  expect([other.passed, other.migrations]).toEqual([true, []]);
  const next = await checkEdits(SNOWPLOW, iglu('videoPlayer', '1-0-1', { size: LONG, isMuted: STRING }));
  expect([brief(next).length, next.migrations[0].sql]).toEqual([
    1,
    expect.stringContaining('ADD COLUMN contexts_com_acme_video_player_1.element.is_muted'),
  ]);
  expect((await verifyTables({ cwd: new Repo(SNOWPLOW).path })).passed).toBe(true);
});

test.each([
  [`dt DATE, event ${EVENT}`, { column: 'event' }],
  ['dt DATE, payload STRING', { column: 'payload', as: 'json' }],
])('`verify` proposes the column of %s, and passes with it', async (ddl, proposed) => {
  for (const tables of ['', 'tables: {orders.json: sales.orders}']) {
    const repo = new Repo({
      [CONFIG]: `snapshots: tables\n${tables}`,
      'orders.json': orders(),
      'tables/sales.orders.ddl': ddl,
    });
    expect((await verifyTables({ cwd: repo.path })).proposedColumns).toEqual({ 'orders.json': proposed });
    const entries = /^ {2}tables:\n.*/m.exec(cli(repo.path, ['verify']).stdout)[0].trim();
    repo.write({ [CONFIG]: `snapshots: tables\n${entries}` });
    expect([
      cli(repo.path, ['verify']).status,
      cli(repo.path, ['verify', 'orders.json', 'tables/sales.orders.ddl']).status,
    ]).toEqual([0, 0]);
  }
});

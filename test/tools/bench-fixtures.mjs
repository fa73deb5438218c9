import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';

const KINDS = [
  { type: 'string', maxLength: 255 },
  { type: 'integer', minimum: 0 },
  { type: ['string', 'null'], format: 'date-time' },
  { type: 'boolean' },
  { type: 'array', items: { type: 'string' } },
  { type: 'object', properties: { name: { type: 'string' }, weight: { type: 'number' } } },
];

/** An event of about 2 kB for 12 fields, which is the size of an Iglu Central schema. Narrowed, it has one break. */
export function eventSchema(index, { fields = 12, isNarrowed = false, isSharing = false } = {}) {
  const columns = Array.from({ length: fields }, (_, field) => [
    `field_${field}`,
    { description: `Field ${field} of event ${index}`, ...KINDS[(index + field) % KINDS.length] },
  ]);
  const properties = {
    ...(isSharing && { context: { $ref: '../context.json' } }),
    ...Object.fromEntries(columns),
    count: { type: 'integer', minimum: 0, ...(isNarrowed && { maximum: 1_000_000 }) },
  };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Event ${index}`,
    type: 'object',
    required: ['field_0'],
    properties,
  };
  return JSON.stringify(schema, null, 2);
}

const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
const commit = (branch, files, parents = 'from refs/heads/main\n') =>
  `commit refs/heads/${branch}\ncommitter bench <bench@example.com> 0 +0000\n${data(branch)}${parents}` +
  files.map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`).join('');

/** Generated events on main, and the branches `one`, `short`, `referred` and `all`, which break some of them. */
export function makeRepository(folder, count, options) {
  const pathOf = (index) => (index === 2 ? 'schemas/a.json' : `schemas/team${index % 100}/event${index}.json`);
  const filesOf = (length, isNarrowed) =>
    Array.from({ length }, (_, index) => [
      pathOf(index),
      eventSchema(index, { ...options, isNarrowed, isSharing: options.isSharing && index !== 2 }),
    ]);
  const referrer = ['schemas/referrer.json', JSON.stringify({ properties: { event: { $ref: 'team1/event1.json' } } })];
  return packed(folder, [
    commit('main', [['schemas/context.json', eventSchema(1)], referrer, ...filesOf(count, false)], ''),
    commit('one', filesOf(1, true)),
    commit('referred', filesOf(2, true).slice(1)),
    commit('short', filesOf(3, true).slice(2)),
    commit('all', filesOf(count, true)),
  ]);
}

/** A query of about 1 kB, with two common tables and a join. */
function queryOn(table, index) {
  const sums = Array.from(
    { length: 12 },
    (_, day) => `sum(if(day(e.field_2) = ${day + 1}, e.count, 0)) AS day_${day + 1}`,
  );
  return `-- Report ${index}
WITH recent AS (
  SELECT * FROM ${table} WHERE field_2 > current_date() - INTERVAL 12 DAYS
), totals AS (
  SELECT e.field_0, e.field_5.name,
    ${sums.join(',\n    ')}
  FROM recent e
  GROUP BY e.field_0, e.field_5.name
)
SELECT t.*, a.region
FROM totals t LEFT JOIN crm.accounts a ON a.id = t.field_0
ORDER BY t.day_1 DESC
`;
}

/** The same as a PySpark job. */
function jobOn(table, index) {
  return `"""Report ${index}"""
from pyspark.sql import functions as F

recent = spark.table("${table}").where("field_2 > current_date() - INTERVAL 12 DAYS")
sums = [F.sum(F.when(F.day("field_2") == day, F.col("count"))).alias(f"day_{day}") for day in (1, 2, 3)]
totals = recent.groupBy("field_0", "field_5.name").agg(*sums)
accounts = spark.table("crm.accounts")
totals.join(accounts, accounts.id == totals.field_0, "left").write.saveAsTable("reports.r${index}")
`;
}

const sourceFile = (index) =>
  `export function handler${index}(request) {\n${'  const count = request.body.items.length;\n'.repeat(20)}}\n`;

/**
 * One schema and `count` queries, of which `readers` read its table, beside `others` further text files. The branch `one`
 * removes a column that they use.
 */
export function makeQueries(folder, count, { readers = 50, others = 0, isPython = false, hasOwners = false } = {}) {
  const queries = Array.from({ length: count }, (_, index) => [
    `sql/team${index % 97}/report${index}.${isPython ? 'py' : 'sql'}`,
    (isPython ? jobOn : queryOn)(index % (count / readers) === 0 ? 'web.clicks' : `web.table${index % 300}`, index),
  ]);
  const further = [
    ...Array.from({ length: others }, (_, index) => [`app/part${index % 499}/file${index}.ts`, sourceFile(index)]),
    ...(hasOwners ? [['CODEOWNERS', queries.map(([path], index) => `/${path} @team${index}\n`).join('')]] : []),
  ];
  const schema = JSON.parse(eventSchema(0));
  const { count: _removed, ...properties } = schema.properties;
  const config = ['.spark-schema-drift.yml', 'tables: {clicks.json: web.clicks}\n'];
  return packed(folder, [
    commit('main', [config, ['clicks.json', eventSchema(0)], ...queries, ...further], ''),
    commit('one', [['clicks.json', JSON.stringify({ ...schema, properties }, null, 2)]]),
  ]);
}

/** The `.json` files of `source` on main, and the branch `one`, where each that has a root property has the first retyped. */
export function makeRealRepository(folder, source) {
  const names = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.json'));
  const schemas = names.map((name) => [name, JSON.parse(readFileSync(join(source, name), 'utf8'))]);
  const retyped = (schema) => {
    const [name, property] = Object.entries(schema.properties ?? {})[0] ?? [];
    if (name === undefined) return { ...schema, $comment: 'edited' };
    return {
      ...schema,
      properties: { ...schema.properties, [name]: { type: property.type === 'integer' ? 'string' : 'integer' } },
    };
  };
  const filesOf = (edit) => schemas.map(([name, schema]) => [name, JSON.stringify(edit(schema), null, 2)]);
  return {
    ...packed(folder, [
      commit(
        'main',
        filesOf((schema) => schema),
        '',
      ),
      commit('one', filesOf(retyped)),
    ]),
    count: names.length,
  };
}

/** Packed, as a clone is, with `one` checked out. */
function packed(folder, commits) {
  mkdirSync(folder);
  const git = (args, stdin) => execFileSync('git', args, { cwd: folder, input: stdin, encoding: 'utf8' }).trim();
  git(['init', '--quiet', '--initial-branch=one']);
  git(['fast-import', '--quiet'], commits.join(''));
  git(['repack', '--quiet', '-adf']);
  git(['reset', '--quiet', '--hard']);
  // Git re-reads every file that is as new as the index, which is so only in the second after a checkout.
  utimesSync(join(folder, '.git/index'), new Date(), new Date(Date.now() + 2000));
  return { folder, git };
}

/** Definitions that each refer to a hub, which refers to all of them. */
export function hubOfDefinitions(count, description) {
  const names = Array.from({ length: count }, (_, index) => `D${index}`);
  const ref = (name) => ({ $ref: `#/$defs/${name}` });
  const spoke = (index) => ({
    type: 'object',
    properties: { id: { type: 'string', ...(index === 0 && { description }) }, hub: ref('Hub') },
  });
  const Hub = { type: 'object', properties: Object.fromEntries(names.map((name) => [name, ref(name)])) };
  return JSON.stringify(
    { $defs: { ...Object.fromEntries(names.map((name, index) => [name, spoke(index)])), Hub } },
    null,
    2,
  );
}

/** Files of one name and one `$id`. The branch `one` moves and edits them, and `waived` breaks each and has its waiver. */
export function makeNamesakes(folder, count) {
  const indices = Array.from({ length: count }, (_, index) => index);
  const files = (top, options) =>
    indices.map((index) => [
      `${top}/team${index}/event.json`,
      eventSchema(index, options).replace('{', '{"$id": "https://example.com/event",'),
    ]);
  const waivers = indices.map(
    (index) => `  - {file: "old/team${index}/*.json", column: count, rule: type-narrowed, reason: meant}\n`,
  );
  return packed(folder, [
    commit('main', files('old'), ''),
    commit('one', files('new', { fields: 13 }), 'from refs/heads/main\nD old\n'),
    commit('waived', [
      ...files('old', { isNarrowed: true }),
      ['.spark-schema-drift.yml', `accept:\n${waivers.join('')}`],
    ]),
  ]);
}

/** One real commit: the files of `source/before` on main, and those of `source/after` on the branch `one`. */
export function makeRealCommit(folder, source) {
  const filesOf = (side) =>
    readdirSync(join(source, side), { recursive: true })
      .filter((name) => name.endsWith('.json'))
      .map((name) => [name, readFileSync(join(source, side, name), 'utf8')]);
  return packed(folder, [
    commit('main', filesOf('before'), ''),
    commit('one', filesOf('after'), 'from refs/heads/main\ndeleteall\n'),
  ]);
}

const columnsNamed = (count, start = 0) => Array.from({ length: count }, (_, index) => `c${start + index}`);
const schemaOf = (names) =>
  JSON.stringify(
    { type: 'object', properties: Object.fromEntries(names.map((name) => [name, { type: 'integer' }])) },
    null,
    2,
  );
const withSnapshots = (tables) => [
  '.spark-schema-drift.yml',
  `tables: ${tables}\nsnapshots: tables\ntargets: [delta]\n`,
];

/** Tables of 11 columns, of which one differs from its schema. */
export function makeTables(folder, count) {
  const names = columnsNamed(11);
  const ddl = names.map((name, index) => `${name} ${index > 0 ? 'BIGINT' : 'DECIMAL(20,0)'}`).join(', ');
  const files = Array.from({ length: count }, (_, index) => [
    [`schemas/t${index}.json`, schemaOf(names)],
    [`tables/lake.t${index}.ddl`, ddl],
  ]);
  return packed(folder, [
    commit('one', [withSnapshots('{"schemas/{name}.json": "lake.{name}"}'), ...files.flat()], ''),
  ]);
}

/** Schemas of one table. On the branch `one`, each loses a field. */
export function makeSharedTable(folder, count) {
  const files = (isWhole) =>
    Array.from({ length: count }, (_, index) => [
      `schemas/e${index}_event.json`,
      schemaOf(['id', 'at', ...(isWhole ? ['shared', `own${index}`] : [])]),
    ]);
  return packed(folder, [
    commit('main', [withSnapshots('{"schemas/*": lake.events}'), ...files(true)], ''),
    commit('one', files(false)),
  ]);
}

/** One schema with a snapshot that is twice as wide. The branch `one` removes a column. */
export function makeWideTable(folder, count) {
  const snapshot = [
    'tables/lake.wide.ddl',
    columnsNamed(2 * count)
      .map((name) => `${name} BIGINT`)
      .join(',\n'),
  ];
  const query = ['q.sql', 'SELECT c0 FROM lake.wide'];
  return packed(folder, [
    commit(
      'main',
      [withSnapshots('{wide.json: lake.wide}'), snapshot, query, ['wide.json', schemaOf(columnsNamed(count))]],
      '',
    ),
    commit('one', [['wide.json', schemaOf(columnsNamed(count - 1, 1))]]),
  ]);
}

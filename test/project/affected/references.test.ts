import { expect, test } from 'vitest';
import { checkBothWays } from '../../helpers/both-ways.js';
import { brief, findingsOf, INT, LONG, objectOf } from '../../helpers/schemas.js';

const ORDER = 'root/events/order.json';
const orderWith = ($ref, extra = {}) => ({ ...extra, ...objectOf({ n: { $ref } }) });
const inOrder = (report) => brief(report).filter((line) => line.startsWith(ORDER));

test.each([
  ['../common/count.json', 'root/common/count.json', (count) => count],
  ['count.json', 'root/events/shared/count.json', (count) => count],
  ['count.json#/', 'root/events/count.json', (count) => count],
  ['file://count.json', 'root/events/count.json', (count) => count],
  ['file://./count.json', 'root/events/count.json', (count) => count],
  ['my%20count.json', 'root/events/my count.json', (count) => count],
  ['defs.json#/a~1b/c%25', 'root/events/defs.json', (count) => ({ 'a/b': { 'c%': count } })],
  ['defs.yaml#count', 'root/events/defs.yaml', (count) => ({ $defs: { x: { $anchor: 'count', ...count } } })],
  ['defs.json#count', 'root/events/defs.json', (count) => ({ definitions: { x: { id: '#count', ...count } } })],
  ['/common/count/1.0.0#', 'root/common/count/1.0.0', (count) => count],
  ['/common/count/1.0.0', 'root/common/count/1.0.0.yaml', (count) => count],
  ['https://example.com/number', 'far/away.json', (count) => ({ $id: 'https://example.com/number#', ...count })],
  ['urn:acme:count', 'far/away.json', (count) => ({ $defs: { x: { $id: 'urn:acme:count', ...count } } })],
  ['common/count.json', 'elsewhere/c.json', (count) => ({ $id: 'common/count.json', ...count })],
  ['iglu:com.acme/count/1-0-0', 'vendor/com.acme/count/1-0-0', (count) => count],
])('a change behind %s reaches an untouched schema', async ($ref, file, wrap) => {
  const files = { [ORDER]: orderWith($ref), [file]: wrap(LONG), '.spark-schema-drift.yml': 'refs: {"iglu:": vendor}' };
  const report = await checkBothWays(files, { [file]: wrap(INT) });
  expect(inOrder(report)).toEqual([`${ORDER} type-narrowed n`]);
  expect(findingsOf(report).at(-1).cause.file).toBe(file);
});

test.each([
  '{"properties": {"n": {"\\u0024ref": "count.json"}}}',
  '{"properties": {"n": {"$ref": ".\\/c\\u006funt.json"}}}',
  Buffer.from('\ufeff{"properties": {"n": {"$ref": "count.json"}}}', 'utf16le'),
  'properties:\n  n:\n    $ref: >-\n      count.json\n',
  'title: &file count.json\nproperties:\n  n: {$ref: *file}\n',
  'properties:\n  n: {$ref: count.json, title: x}\n',
  'properties:\n  n:\n    $ref:\n      count.json # note: the count\n',
  'properties:\n  n:\n    allOf: [$ref: count.json]\n',
  'properties:\n  n:\n    ? $ref\n    : count.json\n',
  'type: object\nproperties:\n  n:\n    $recursiveRef: count.json\n',
  '{"type": "object", "properties": {"n": {"$dyn\\u0061micRef": "count.json"}}}',
])('an oddly written $ref is still followed back: %j', async (text) => {
  const report = await checkBothWays({ 'order.yaml': text, 'count.json': LONG }, { 'count.json': INT });
  expect(brief(report)).toContain('order.yaml type-narrowed n');
});

test.each(['', '"', "'"])('a $ref in quotes %j that YAML folds at a space is followed back', async (quote) => {
  const files = {
    'order.yaml': `properties:\n  n:\n    $ref: ${quote}my\n      count.json${quote}\n`,
    'my count.json': LONG,
  };
  expect(brief(await checkBothWays(files, { 'my count.json': INT }))).toContain('order.yaml type-narrowed n');
});

test('a change is followed back through any number of files, and no further', async () => {
  const files = {
    'a.json': objectOf({ b: { $ref: 'b.json' } }),
    'b.json': objectOf({ c: { $ref: 'lib/c.json' }, a: { $ref: 'a.json' } }),
    'lib/c.json': objectOf({ n: LONG }),
    'other/d.json': objectOf({ c: { $ref: 'c.json' } }),
    'other/c.json': objectOf({ n: LONG }),
  };
  const report = await checkBothWays(files, { 'lib/c.json': objectOf({ n: INT }) });
  expect(brief(report)).toEqual([
    'a.json type-narrowed b.c.n',
    'b.json type-narrowed c.n',
    'lib/c.json type-narrowed n',
  ]);
  expect(report.schemas).toHaveLength(3);
});

test("an $id beats a neighbour's path, and the nearest of two equal ids wins", async () => {
  const count = { $id: 'https://example.com/count.json', ...LONG };
  const files = {
    [ORDER]: orderWith('count.json', { $id: 'https://example.com/order.json' }),
    'root/events/count.json': LONG,
    'root/x.json': count,
    'copy/x.json': count,
  };
  expect(
    inOrder(await checkBothWays(files, { 'root/events/count.json': INT, 'copy/x.json': { ...count, ...INT } })),
  ).toEqual([]);
  expect(inOrder(await checkBothWays(files, { 'root/x.json': { ...count, ...INT } }))).toEqual([
    `${ORDER} type-narrowed n`,
  ]);
});

test('deleting a shared file is a warning there, and a break where it was used', async () => {
  const report = await checkBothWays(
    { 'order.json': orderWith('item.json'), 'item.json': objectOf({ a: LONG }) },
    { 'item.json': null },
  );
  expect(findingsOf(report).map(({ rule, level }) => `${rule} ${level}`)).toEqual([
    'schema-removed warning',
    'ref-broken breaking',
  ]);
});

test.each([
  [{ 'a.json': objectOf({ m: LONG }), 'z.json': orderWith('a.json') }, ['warning', 'breaking']],
  [{ 'a.json': orderWith('z.json'), 'z.json': objectOf({ m: LONG }) }, ['breaking', 'warning']],
  [{ 'a.json': orderWith('z.json'), 'z.json': orderWith('a.json') }, ['breaking', 'breaking']],
])('removing all of %j gives %j', async (files, levels) => {
  expect(findingsOf(await checkBothWays(files, { 'a.json': null, 'z.json': null })).map(({ level }) => level)).toEqual(
    levels,
  );
});

test('a broken shared file is one error, at its own line', async () => {
  const files = { 'a.json': orderWith('defs.json'), 'b.json': orderWith('defs.json'), 'defs.json': LONG };
  expect((await checkBothWays(files, { 'defs.json': '{\n"type": }' })).errors).toMatchObject([
    { file: 'defs.json', line: 2 },
  ]);
});

test('pointing a $ref at another version names that line as the cause', async () => {
  const files = {
    'order.json': orderWith('item/1.0.0.json'),
    'item/1.0.0.json': objectOf({ a: LONG, b: LONG }),
    'item/2.0.0.json': objectOf({ a: INT }),
  };
  const report = await checkBothWays(files, { 'order.json': orderWith('item/2.0.0.json') });
  const cause = { file: 'order.json', pointer: '/properties/n/$ref', side: 'head' };
  expect(findingsOf(report)).toMatchObject([
    { rule: 'field-removed', cause },
    { rule: 'type-narrowed', cause },
  ]);
});

test('between parallel version folders, the cause is the line that differs in the shared file', async () => {
  const order = orderWith('common/count.json');
  const report = await checkBothWays(
    { 'v1/order.json': order, 'v1/common/count.json': LONG },
    { 'v2/order.json': order, 'v2/common/count.json': INT },
  );
  expect(findingsOf(report).at(-1).cause).toMatchObject({ file: 'v2/common/count.json', pointer: '/maximum' });
});

test('a changed mapping option is drift, caused by its line', async () => {
  const report = await checkBothWays(
    { 'a.json': objectOf({ n: INT }), '.spark-schema-drift.yml': 'integers: long' },
    { '.spark-schema-drift.yml': '\nintegers: narrowest' },
  );
  expect(findingsOf(report)).toMatchObject([
    { rule: 'type-narrowed', cause: { file: '.spark-schema-drift.yml', line: 2 } },
  ]);
});

test('in a knot of definitions, the shortest paths are listed and the rest is owned up to', async () => {
  const knot = (count) => {
    const names = Array.from({ length: 30 }, (_, index) => `d${index}`);
    const refs = Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }]));
    return {
      ...objectOf(refs),
      $defs: Object.fromEntries(names.map((name) => [name, objectOf(name === 'd7' ? { count, ...refs } : refs)])),
    };
  };
  const findings = findingsOf(await checkBothWays({ 'a.json': knot(LONG) }, { 'a.json': knot(INT) }));
  expect(findings).toHaveLength(50);
  expect(findings[0].column).toBe('d7.count');
  expect(findings.slice(1, 30).every(({ column }) => /^d\d+\.d7\.count$/.test(column))).toBe(true);
  expect(findings.at(-1).more).toBe(true);
});

test.each([
  ['com.acme.count', '{"com.acme.": lib}', 'lib/count.json'],
  ['https://example.com/event-count.json', '{"https://example.com/event-": lib}', 'lib/count.json'],
  ['https://example.com/number', '{"https://example.com/number": lib/count.json}', 'lib/count.json'],
  ['https://example.com/number', '{"https://example.com/number": lib/count}', 'lib/count.json'],
  ['lib/count.schema', '{}', 'lib/count.schema.json'],
  ['lib/100%2541.json', '{}', 'lib/100%41.json'],
])('a change behind %s is followed back, though the file has another name', async ($ref, refs, file) => {
  const files = { 'order.json': orderWith($ref), [file]: LONG, '.spark-schema-drift.yml': `refs: ${refs}` };
  expect(brief(await checkBothWays(files, { [file]: INT }))).toContain('order.json type-narrowed n');
});

test.each(['default', 'example', 'enum'])('a change is followed back through a definition named %s', async (name) => {
  const files = {
    'order.json': orderWith(`api.json#/components/schemas/${name}`),
    'api.json': { components: { schemas: { type: 'object', [name]: { $ref: 'count.json' } } } },
    'count.json': LONG,
  };
  expect(brief(await checkBothWays(files, { 'count.json': INT }))).toContain('order.json type-narrowed n');
});

test.each(['.', '..', '../', './#'])('a change behind the folder-like address %s is followed back', async ($ref) => {
  const own = $ref.startsWith('..') ? 'https://example.com/count/in/order' : 'https://example.com/count/order';
  const withId = (count) => ({ $id: 'https://example.com/count/', ...count });
  const files = { 'order.json': orderWith($ref, { $id: own }), 'n.json': withId(LONG) };
  expect(brief(await checkBothWays(files, { 'n.json': withId(INT) }))).toContain('order.json type-narrowed n');
});

test.each(['"$ref" /* the count */ : "count.json"', '"$ref": //count\n"count.json"', '"$ref"\n:\n"count.json"'])(
  'a $ref is followed back across comments and line breaks: %j',
  async (member) => {
    const files = { 'order.jsonc': `{"properties": {"n": {${member}}}}`, 'count.json': LONG };
    expect(brief(await checkBothWays(files, { 'count.json': INT }))).toContain('order.jsonc type-narrowed n');
  },
);

test('a $ref that YAML folds before a dash is followed back', async () => {
  const files = { 'order.yaml': 'properties:\n  n:\n    $ref: a\n      - b.json\n', 'a - b.json': LONG };
  expect(brief(await checkBothWays(files, { 'a - b.json': INT }))).toContain('order.yaml type-narrowed n');
});

test('an $id that is only a host is followed back', async () => {
  const withId = (count) => ({ $id: 'https://example.com', ...count });
  const files = { 'order.json': orderWith('/', { $id: 'https://example.com/order' }), 'n.json': withId(LONG) };
  expect(brief(await checkBothWays(files, { 'n.json': withId(INT) }))).toContain('order.json type-narrowed n');
});

test.each([
  'id:\n  https://example.com/money\ntype: integer\n',
  'id: >-\n  https://example.com/money\ntype: integer\n',
  '{"id":\n  "https://example.com/money", "type": "integer"}',
])('an id on a later line is found: %j', async (text) => {
  const files = { 'order.json': objectOf({ n: LONG }), 'lib/m.yaml': text };
  expect(brief(await checkBothWays(files, { 'order.json': orderWith('https://example.com/money') }))).toEqual([]);
});

test('a default value that looks like a $ref makes no fragment of a schema', async () => {
  const files = {
    'job.json': objectOf({ schema: { default: { $ref: 'order.json' } } }),
    'order.json': objectOf({ n: LONG }),
  };
  expect(findingsOf(await checkBothWays(files, { 'order.json': null }))).toMatchObject([
    { rule: 'schema-removed', level: 'breaking' },
  ]);
});

test('a changed data file with thousands of ids is no obstacle', async () => {
  const rows = Array.from({ length: 5000 }, (_, index) => ({ id: String(index).padStart(36, 'f') }));
  const report = await checkBothWays(
    { 'a.json': objectOf({ n: LONG }) },
    { 'a.json': objectOf({ n: INT }), 'rows.json': rows },
  );
  expect(brief(report)).toEqual(['a.json type-narrowed n']);
});

test('a file that is only a $ref to its own name means its namesake in shared/', async () => {
  const files = { 'a.schema.json': { $ref: 'a.schema.json' }, 'shared/a.schema.json': objectOf({ n: LONG }) };
  const report = await checkBothWays(files, { 'shared/a.schema.json': objectOf({ n: INT }) });
  expect(brief(report)).toEqual(['a.schema.json type-narrowed n', 'shared/a.schema.json type-narrowed n']);
});

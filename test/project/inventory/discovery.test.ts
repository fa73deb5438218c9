import { describe, expect, test } from 'vitest';
import { brief, checkEdits, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const WIDE = objectOf({ n: LONG });
const NARROW = objectOf({ n: INT });
const CONFIG = '.spark-schema-drift.yml';
const found = async (files, request = {}) => (await checkEdits({}, files, request)).schemas.map(({ file }) => file);

test.each([
  ['order.json', { $schema: 'http://json-schema.org/draft-07/schema#' }],
  ['order.schema.yml', 'description: anything'],
  ['order.yaml', 'type: object\nproperties:\n  a: {type: string}'],
  ['order/1-0-0', { $schema: 'https://example.com/dialect', self: {}, ...WIDE }],
  ['untyped.json', { properties: { a: STRING } }],
  ['union.json', { oneOf: [{ $ref: '#/definitions/a' }], definitions: { a: WIDE } }],
  ['tagged.json', { oneOf: [WIDE, NARROW], discriminator: { propertyName: 'n' }, version: 1 }],
  ['map.json', { type: ['object', 'null'], additionalProperties: WIDE, propertyNames: {}, owner: 'shop' }],
  ['list.json', { type: 'array', items: STRING }],
])('%s is a schema', async (file, content) => {
  expect(await found({ [file]: content })).toEqual([file]);
});

test.each([
  ['package.json', WIDE],
  ['node_modules/dep/order.schema.json', WIDE],
  ['.github/workflows/ci.yml', 'type: object\nproperties: {a: {type: string}}'],
  ['tsconfig.json', { $schema: 'https://json.schemastore.org/tsconfig', compilerOptions: {} }],
  ['renovate.json', { $schema: 'https://docs.renovatebot.com/renovate-schema.json' }],
  ['sample.json', { type: 'click', properties: { page: 'home' } }],
  ['thing.json', { type: 'object', properties: { colour: 'red' } }],
  ['geo.json', { type: 'Feature', properties: { kind: { type: 'string' } } }],
  ['index.json', { properties: { a: { type: 'keyword' }, b: { type: 'integer' } } }],
  ['api.yaml', 'swagger: "2.0"\ndefinitions:\n  a: {type: object, properties: {b: {type: string}}}'],
  ['chart.yaml', 'spec:\n  type: object\n  properties: {{ .Values }\n---\n['],
  ['notes.json', '{ not json'],
  ['README.md', '{"type": "object", "properties": {}}'],
])('%s is not', async (file, content) => {
  expect(await checkEdits({}, { [file]: content })).toMatchObject({ schemas: [], errors: [], passed: true });
});

test.each([
  '{\n  "$schema": "http://json-schema.org/draft-07/schema#",\n  "title": oops\n}',
  '{\n  "type": "object",\n  "properties": {\n',
  '{"type": "object", "properties": {',
])('a new file that is a broken schema is an error: %j', async (text) => {
  expect((await checkEdits({}, { 'new.json': text })).errors).toMatchObject([{ file: 'new.json' }]);
});

test('a schema that was broken at the base does not block its repair', async () => {
  const report = await checkEdits({ 'a.schema.json': '{ oops' }, { 'a.schema.json': WIDE });
  expect(report).toMatchObject({ passed: true, notices: [expect.stringContaining('a.schema.json:1')] });
});

test('removing a schema that had a flaw is still a removal', async () => {
  expect(brief(await checkEdits({ 'a.json': objectOf({ n: { type: 'int' } }) }, { 'a.json': null }))).toEqual([
    'a.json schema-removed',
  ]);
});

describe('a key with two values', () => {
  const twice = (n) =>
    `{"type": "object", "properties": {"k": {"type": "string"}, "k": {"type": "boolean"}, "n": ${JSON.stringify(n)}}}`;

  test('that the base had is read last wins', async () => {
    const report = await checkEdits({ 'a.json': twice(LONG) }, { 'a.json': twice(INT) });
    expect([report.errors, brief(report)]).toEqual([[], ['a.json type-narrowed n']]);
    expect(
      brief(await checkEdits({ 'a.json': twice(LONG) }, { 'a.json': objectOf({ k: { type: 'boolean' }, n: LONG }) })),
    ).toEqual([]);
  });

  test('that the change brings in is an error, also in a file that is only referred to', async () => {
    expect((await checkEdits({ 'a.json': WIDE }, { 'a.json': twice(LONG) })).errors).toMatchObject([
      { file: 'a.json' },
    ]);
    const files = { 'a.json': { $ref: 'lib/b.json' }, 'lib/b.json': WIDE, [CONFIG]: 'exclude: [lib]' };
    expect((await checkEdits(files, { 'lib/b.json': twice(LONG) })).errors).toMatchObject([{ file: 'lib/b.json' }]);
  });
});

test('a file that can be parsed on neither side is a warning, and blocks none that refer to it', async () => {
  const user = (n) => objectOf({ n, part: { $ref: 'a.schema.json' } });
  const report = await checkEdits(
    { 'a.schema.json': '{ oops', 'b.json': user(INT) },
    { 'a.schema.json': '{ oops!', 'b.json': user(LONG) },
  );
  expect([report.passed, brief(report)]).toEqual([true, ['a.schema.json schema-unreadable', 'b.json type-widened n']]);
});

test('a file that cannot be parsed is told when what it refers to changes, and bumps no version', async () => {
  const broken = '{"description": "see \\"$ref\\"", "properties": {"n": {"$ref": "b.json"} oops';
  const report = await checkEdits(
    { 'a.schema.json': broken, 'b.json': WIDE },
    { 'b.json': { ...WIDE, $comment: 'x' } },
  );
  expect([brief(report), report.bump]).toEqual([['a.schema.json schema-unreadable'], 'none']);
});

test('a relative $ref is tried from each folder above, the nearest first', async () => {
  const files = {
    'm/events/a.json': objectOf({ p: { $ref: 'parts/p.json' } }),
    'm/parts/p.json': WIDE,
    'parts/p.json': WIDE,
  };
  expect(brief(await checkEdits(files, { 'm/parts/p.json': NARROW }))).toContain('m/events/a.json type-narrowed p.n');
  expect(brief(await checkEdits(files, { 'parts/p.json': NARROW }))).toEqual(['parts/p.json type-narrowed n']);
});

describe('globs', () => {
  const files = {
    'events/a.json': { required: ['a'] },
    'events/b.event': WIDE,
    'events/README.md': '# x',
    'events/LICENSE': 'MIT',
    'events/lab/c.json': WIDE,
    'd.json': WIDE,
  };

  test.each([
    [{ schemas: ['events/**'] }, ['events/a.json', 'events/lab/c.json']],
    [{ schemas: ['events/**'], exclude: ['events/lab'] }, ['events/a.json']],
    [{ schemas: ['events'] }, ['events/lab/c.json']],
    [{ schemas: ['**/*.json', '!events/**'] }, ['d.json']],
    [{ schemas: ['**/*.event'] }, ['events/b.event']],
    [{ schemas: ['events/*.{json,event}'] }, ['events/a.json', 'events/b.event']],
    [{ schemas: ['events/*{.event,.evt}'] }, ['events/b.event']],
    [{ exclude: ['events/**'] }, ['d.json']],
  ])('%j', async (overrides, expected) => {
    expect(await found(files, { overrides })).toEqual(expected);
  });

  test('that match nothing are an error', async () => {
    await expect(checkEdits({ [CONFIG]: 'schemas: [evnts/**]', 'events/a.json': WIDE }, {})).rejects.toThrow(
      /matches no schema file/,
    );
  });

  test.each(['exclude: [a.json]', 'schemas: [b.json]'])('`%s` in the same change hides no break', async (config) => {
    const report = await checkEdits({ 'a.json': WIDE, 'b.json': WIDE }, { 'a.json': NARROW, [CONFIG]: config });
    expect(brief(report)).toEqual(['a.json type-narrowed n']);
    expect(report.notices).toEqual([expect.stringContaining('edits the policy')]);
  });

  test('an exclude in the same change hides no new version, but may cover a new schema', async () => {
    const edits = {
      'lab/1-0-1': NARROW,
      'lab/new.json': objectOf({ a: STRING, A: STRING }),
      [CONFIG]: 'exclude: [lab]',
    };
    expect(brief(await checkEdits({ 'lab/1-0-0': WIDE }, edits))).toEqual(['lab/1-0-1 type-narrowed n']);
  });

  test('an exclude that is already in place holds', async () => {
    expect(brief(await checkEdits({ 'a.json': WIDE, [CONFIG]: 'exclude: [a.json]' }, { 'a.json': NARROW }))).toEqual(
      [],
    );
  });
});

describe('versioned files', () => {
  test.each([
    ['order/1-0-0', 'order/1-0-1', false],
    ['order/1-0-0', 'order/1-1-0', false],
    ['order/1-0-0', 'order/2-0-0', true],
    ['order/1.9.0.yaml', 'order/1.10.0.yaml', false],
    ['order/1.0.0.json', 'order/1.1.0.yaml', false],
    ['order.v1.schema.json', 'order.v2.schema.json', true],
    ['ping.9.schema.json', 'ping.10.schema.json', true],
    ['ping.99.schema.json', 'ping.100.schema.json', true],
    ['order-2024-12-01.json', 'order-2025-01-01.json', false],
    ['v1/order.json', 'v2/order.json', true],
    ['v1/order.v1.json', 'v2/order.v2.json', true],
    ['order-1.0.json', 'order-1.1.json', false],
  ])('%s is followed by %s', async (previous, file, isAccepted) => {
    const report = await checkEdits({ [previous]: WIDE }, { [file]: NARROW });
    const accepted = isAccepted ? { by: 'major-version' } : null;
    expect(report.schemas).toMatchObject([
      { file, previous, status: 'versioned', findings: [{ rule: 'type-narrowed', accepted }] },
    ]);
    expect(report).toMatchObject({ passed: isAccepted, bump: 'major' });
  });

  test('the highest earlier version counts, in numeric order and also when it is new', async () => {
    const report = await checkEdits(
      { '1-0-2': WIDE, '1-0-10': WIDE, '2-0-0': WIDE },
      { '1-0-11': NARROW, '1-0-12': NARROW },
    );
    expect(report.schemas.map(({ previous }) => previous)).toEqual(['1-0-10', '1-0-11']);
    expect(brief(report)).toEqual(['1-0-11 type-narrowed n']);
  });

  test.each([
    ['errors/400.json', 'errors/404.json'],
    ['utf-8.json', 'utf-16.json'],
  ])('%s is no version of %s', async (old, file) => {
    expect(brief(await checkEdits({ [old]: WIDE }, { [file]: NARROW }))).toEqual([`${file} schema-added`]);
  });

  test.each([
    ['1-0-2', STRING, ['1-0-2 field-added in.n', '1-0-2 type-changed in.n']],
    ['1-0-2', LONG, ['1-0-2 field-added in.n']],
    ['2-0-0', STRING, ['2-0-0 field-added in.n']],
  ])(
    'a column that returns in %s as %j is judged against the version of its major that had it',
    async (file, n, expected) => {
      const version = (more) => objectOf({ in: objectOf({ id: STRING, ...more }) });
      const report = await checkEdits(
        { '1-0-0': version({ n: LONG }), '1-0-1': version({}) },
        { [file]: version({ n }) },
      );
      expect(brief(report)).toEqual(expected);
    },
  );

  test('a field that returns with its struct is judged against the latest version that had that field', async () => {
    const version = (fields) => objectOf({ id: STRING, ...(fields && { in: objectOf({ id: STRING, ...fields }) }) });
    const versions = {
      '1-0-0': version({ a: LONG, b: LONG }),
      '1-0-1': version({ b: STRING }),
      '1-0-2': version(),
    };
    const report = await checkEdits(versions, { '1-0-3': version({ a: STRING, b: STRING }) });
    expect(brief(report)).toEqual(['1-0-3 field-added in', '1-0-3 type-changed in.a']);
  });

  test.each([
    ['1.2.0.json', ['1.2.0.json schema-added', '1.2.0.json type-narrowed n']],
    ['2.0.0.json', ['2.0.0.json schema-added']],
  ])(
    'a definition that returns in %s is judged against the version of its major that had it',
    async (file, expected) => {
      const Other = objectOf({ id: STRING });
      const versions = { '1.0.0.json': { $defs: { Order: WIDE, Other } }, '1.1.0.json': { $defs: { Other } } };
      expect(brief(await checkEdits(versions, { [file]: { $defs: { Order: NARROW, Other } } }))).toEqual(expected);
    },
  );

  test('a column that returns in another case of letters is the same column', async () => {
    const versions = { '1-0-0': objectOf({ id: STRING, n: LONG }), '1-0-1': objectOf({ id: STRING }) };
    const report = await checkEdits(versions, { '1-0-2': objectOf({ id: STRING, N: STRING }) });
    expect(brief(report)).toEqual(['1-0-2 field-added N', '1-0-2 type-changed n']);
  });

  test('a column that only changes its case does not return', async () => {
    const versions = { '1-0-0': objectOf({ n: LONG }), '1-0-1': objectOf({ n: LONG }) };
    const report = await checkEdits(versions, { '1-0-2': objectOf({ N: STRING }) });
    expect(brief(report)).toEqual(['1-0-2 field-renamed n', '1-0-2 type-changed n']);
  });

  test('a column that a version leaves unknown is judged against the version before that', async () => {
    const report = await checkEdits({ '1-0-0': WIDE, '1-0-1': objectOf({ n: { type: 'int' } }) }, { '1-0-2': NARROW });
    expect(report.schemas).toMatchObject([{ previous: '1-0-1', findings: [{ rule: 'type-narrowed' }] }]);
  });

  test('a version that repeats a deleted one is still compared with the one before it', async () => {
    const report = await checkEdits(
      { '1-0-0': WIDE, '1-0-1': objectOf({ n: LONG, z: STRING }) },
      { '1-0-0': null, '1-0-2': WIDE },
    );
    expect(brief(report)).toEqual(['1-0-2 field-removed z']);
  });

  test('a working copy that takes the id of a new major version is accepted with it', async () => {
    const [one, two] = [
      { $id: '/order/1.0.0', ...WIDE },
      { $id: '/order/2.0.0', ...NARROW },
    ];
    const files = { 'order/1.0.0.json': one, 'order/current.json': one };
    expect((await checkEdits(files, { 'order/2.0.0.json': two, 'order/current.json': two })).summary).toMatchObject({
      breaking: 0,
      accepted: 2,
    });
    expect((await checkEdits(files, { 'order/current.json': two })).passed).toBe(false);
  });
});

describe('moves', () => {
  const order = objectOf({ id: STRING, n: LONG, note: STRING });
  const edited = objectOf({ id: STRING, n: INT, note: STRING });

  test.each([
    [{ 'b/purchase.json': order }, ['b/purchase.json schema-renamed']],
    [{ 'b/purchase.json': edited }, ['b/purchase.json schema-renamed', 'b/purchase.json type-narrowed n']],
    [{ 'a/order.yaml': order }, []],
    [
      { 'a/user.json': objectOf({ id: STRING, email: STRING }) },
      ['a/order.json schema-removed', 'a/user.json schema-added'],
    ],
    [{}, ['a/order.json schema-removed']],
  ])('order.json goes and %j comes', async (edits, expected) => {
    expect(brief(await checkEdits({ 'a/order.json': order }, { 'a/order.json': null, ...edits }))).toEqual(expected);
  });

  test.each([
    ['b/purchase.json', edited, 'warning'],
    ['b/purchase.json', order, 'safe'],
    ['b/order.json', edited, 'safe'],
  ])('a move to %s is a warning only if it rests on likeness alone', async (file, schema, level) => {
    const report = await checkEdits({ 'a/order.json': order }, { 'a/order.json': null, [file]: schema });
    expect(report.schemas[0].findings[0]).toMatchObject({ rule: 'schema-renamed', level });
  });

  test('events that share an envelope but not a name are two events', async () => {
    const cart = { title: 'Cart', ...objectOf({ ...order.properties, cart: STRING }) };
    const report = await checkEdits(
      { 'order.json': { title: 'Order', ...order } },
      { 'order.json': null, 'cart.json': cart },
    );
    expect(brief(report)).toEqual(['cart.json schema-added', 'order.json schema-removed']);
  });

  test('a folder of versions moves version by version', async () => {
    const report = await checkEdits(
      { 'a/1-0-0': order, 'a/1-0-1': edited },
      { 'a/1-0-0': null, 'a/1-0-1': null, 'b/1-0-0': order, 'b/1-0-1': edited },
    );
    expect(brief(report)).toEqual(['b/1-0-0 schema-renamed', 'b/1-0-1 schema-renamed']);
  });
});

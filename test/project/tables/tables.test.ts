import { describe, expect, test } from 'vitest';
import { CONFIG, CONTAINERS, NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { brief, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const naming = (tables, more = {}) => ({ [CONFIG]: JSON.stringify({ tables, ...more }) });
const tablesOf = ({ schemas }) => schemas.map(({ table }) => table);
const catalog = CONTAINERS.find(({ format }) => format === 'a Singer catalog').holding;
const withB = (b) => objectOf({ a: STRING, ...(b && { b }) });

describe('`tables`', () => {
  test.each([
    ['schemas/{domain}/{name}.json', 'lake.{domain}.{name}', 'lake.sales.order'],
    ['schemas/*/{name}.{json,yaml}', 'raw_{name}', 'raw_order'],
    ['**/{name}.json', 'db.{name}', 'db.order'],
    ['schemas/{domain}', '{domain}.events', 'sales.events'],
    ['schemas/{sales,hr}/order.json', 'db.orders', 'db.orders'],
    ['schemas/{name}/{name}.json', 'db.{name}', null],
    ['{name}.json', 'db.{name}', null],
  ])('%s: %s gives %s', async (key, table, expected) => {
    const file = 'schemas/sales/order.json';
    expect(tablesOf(await checkEdits({ [file]: ORDER, ...naming({ [key]: table }) }, { [file]: NARROWED }))).toEqual([
      expected,
    ]);
  });

  test.each(['c.json#{name}', 'c.json#/streams/{name}/schema', '*.json#{name}'])(
    '%s names each schema of a file',
    async (key) => {
      const files = { 'c.json': catalog({ orders: ORDER, 'a.b`c': USER }), ...naming({ [key]: 'events.{name}' }) };
      const report = await checkEdits(files, { 'c.json': catalog({ orders: NARROWED, 'a.b`c': USER }) });
      expect(tablesOf(report)).toEqual(['events.orders', 'events.`a.b``c`']);
      expect(findingsOf(report)[0].advice.find(({ sql }) => sql).sql).toContain('FROM events.orders ');
    },
  );

  test('a placeholder that the key lacks is an error at its line', async () => {
    await expect(checkEdits({ [CONFIG]: 'tables:\n  a.json: "db.{name}"' }, {})).rejects.toMatchObject({
      line: 2,
      message: expect.stringContaining('`{name}`'),
    });
  });

  test.each(['old/order.json', 'c.json#gone', 'old/{name}.json'])(
    'the key %s, which matches nothing, gets a notice',
    async (key) => {
      const files = { 'c.json': catalog({ orders: ORDER }), ...naming({ [key]: 'a.b', 'c.json#orders': 'a.c' }) };
      expect((await checkEdits(files, {})).notices).toEqual([expect.stringContaining(`\`${key}\` in \`tables\``)]);
    },
  );

  test('a definition that it names has a table, and is checked by itself', async () => {
    const bundle = (Item) => ({ 'm.json': { $defs: { Order: objectOf({ item: { $ref: '#/$defs/Item' } }), Item } } });
    expect(
      told(await checkEdits({ ...bundle(ORDER), ...naming({ 'm.json#Item': 'db.items' }) }, bundle(NARROWED))),
    ).toEqual(['Order type-narrowed item.total', 'Item type-narrowed total']);
  });
});

describe('the schemas of one table', () => {
  const shared = naming({ 'web/*.json': 'db.events' });

  test.each([
    [
      'adds a column',
      { 'web/click.json': withB(STRING) },
      ['web/click.json field-added b', 'web/click.json type-changed b'],
    ],
    ['is new', { 'web/x.json': withB(STRING) }, ['web/x.json schema-added', 'web/x.json type-changed b']],
    ['agrees', { 'web/click.json': withB(LONG) }, ['web/click.json field-added b']],
    ['is in another table', { 'app/x.json': withB(STRING) }, ['app/x.json schema-added']],
    [
      'moves in',
      { 'app/tap.json': null, 'web/tap.json': withB(STRING) },
      ['web/tap.json schema-renamed', 'web/tap.json type-changed b'],
    ],
  ])('side by side, when one %s', async (_what, edits, expected) => {
    const files = { 'web/click.json': withB(), 'web/view.json': withB(LONG), 'app/tap.json': withB(STRING), ...shared };
    expect(brief(await checkEdits(files, edits))).toEqual(expected);
  });

  test('clash once when two bring in the same column', async () => {
    const report = await checkEdits(
      { 'web/a.json': withB(), 'web/b.json': withB(), ...shared },
      { 'web/a.json': withB(LONG), 'web/b.json': withB(STRING) },
    );
    expect(brief(report).filter((line) => line.includes('type-'))).toEqual(['web/b.json type-changed b']);
  });

  test('are not blamed for a clash that the base had', async () => {
    const files = { 'web/a.json': withB(LONG), 'web/b.json': withB(), 'web/c.json': withB(STRING), ...shared };
    const report = await checkEdits(files, {
      'web/a.json': { ...withB(LONG), required: [] },
      'web/b.json': withB(STRING),
    });
    expect(brief(report)).toEqual(['web/b.json field-added b']);
  });

  test.each([
    [STRING, LONG, 'type-changed', false],
    [LONG, INT, 'type-narrowed', false],
    [INT, LONG, 'type-widened', true],
  ])('a backport of %j is read by a later version that has %j', async (own, later, rule, passed) => {
    const report = await checkEdits(
      { '1.0.0.json': withB(), '1.1.0.json': withB(later) },
      { '1.0.1.json': withB(own) },
    );
    expect([report.passed, findingsOf(report)[1]]).toMatchObject([passed, { rule, cause: { file: '1.0.1.json' } }]);
  });

  test('a new major version is an edit of a table that has both, and its next version is held against itself', async () => {
    const files = { '1.0.0.json': withB(LONG), ...naming({ '*.json': 'db.t' }) };
    expect((await checkEdits(files, { '2.0.0.json': withB(STRING) })).passed).toBe(false);
    expect(brief(await checkEdits({ ...files, '2.0.0.json': withB(STRING) }, { '2.0.1.json': withB(STRING) }))).toEqual(
      [],
    );
  });

  test.each([
    ['1.0.0.json', '1.1.0-rc.1.json', false],
    ['1.1.0-rc.2.json', '1.1.0-rc.10.json', false],
    ['2.0.0-beta.json', '2.0.0.json', false],
    ['v1alpha1/o.json', 'v1beta1/o.json', false],
    ['1.9.0.json', '2.0.0-rc.1.json', true],
  ])('%s is followed by %s', async (previous, file, passed) => {
    expect(await checkEdits({ [previous]: withB(LONG) }, { [file]: withB(STRING) })).toMatchObject({
      passed,
      schemas: [{ previous }],
    });
  });

  test('an old flaw in one column neither hides a version nor blocks the next', async () => {
    const version = (more) => objectOf({ a: STRING, old: { type: 'int' }, ...more });
    const files = { '1.0.0.json': withB(), '1.1.0.json': version({ b: LONG }) };
    expect(brief(await checkEdits(files, { '1.2.0.json': version({}) }))).toEqual(['1.2.0.json field-removed b']);
    expect((await checkEdits(files, { '1.2.0.json': version({ b: LONG, c: LONG }) })).passed).toBe(true);
  });

  test('the versions of a new subject are held against each other', async () => {
    const entry = (subject, version, schema) => ({
      subject,
      version,
      schemaType: 'JSON',
      schema: JSON.stringify(schema),
    });
    const old = [entry('users', 1, USER)];
    const report = await checkEdits(
      { 'r.json': old },
      { 'r.json': [...old, entry('o', 1, withB(LONG)), entry('o', 2, withB(STRING))] },
    );
    expect(told(report)).toEqual(['o schema-added', 'o type-changed b']);
  });
});

describe('a file that goes', () => {
  const withId = { $id: 'https://example.com/order', ...ORDER };
  const removal = ['order.json schema-removed'];

  test.each([
    ['its twin in YAML', ORDER, { 'order.yaml': ORDER }, []],
    ['a copy with its `$id`', withId, { 'public/o.json': withId }, []],
    ['an equal schema in its table', ORDER, { 'sale.json': ORDER, ...naming({ '*.json': 'db.t' }) }, []],
    ['a twin that differs', ORDER, { 'order.yaml': NARROWED }, removal],
    ['an equal schema of another table', ORDER, { 'refund.json': ORDER }, removal],
  ])('and leaves %s', async (_what, schema, others, expected) => {
    expect(brief(await checkEdits({ 'order.json': schema, ...others }, { 'order.json': null }))).toEqual(expected);
  });

  test('together with its twin is removed', async () => {
    expect(
      (await checkEdits({ 'o.json': ORDER, 'o.yaml': ORDER }, { 'o.json': null, 'o.yaml': null })).summary.breaking,
    ).toBe(2);
  });

  test.each([
    [{ type: 'object' }, true],
    [{ type: 'string', enum: ['a'] }, true],
    [{ $ref: 'https://example.com/elsewhere' }, false],
  ])('and held %j is a break only if it may have had columns', async (schema, passed) => {
    expect((await checkEdits({ 'a.schema.json': schema }, { 'a.schema.json': null })).passed).toBe(passed);
  });
});

describe('a fragment', () => {
  const user = (own, $ref = 'base.json') => ({ allOf: [{ $ref }, objectOf({ own: LONG, ...own })] });
  const base = { 'base.json': withB(LONG) };
  const levels = (report) =>
    report.schemas.flatMap(({ file, findings }) => findings.map(({ level }) => `${file} ${level}`));
  const moved = { 'base.json': withB(), 'x.json': user({ b: LONG }) };

  test('that hands a field to all its users is only warned of, and told how to name its table', async () => {
    const report = await checkEdits({ ...base, 'x.json': user() }, moved);
    expect([report.passed, levels(report)]).toEqual([true, ['base.json warning']]);
    expect(findingsOf(report)[0].advice[0].text).toContain('tables:');
  });

  test('is judged by the events at the top, through other fragments', async () => {
    const files = { ...base, 'mid.json': { $ref: 'base.json' }, 'x.json': user({}, 'mid.json') };
    expect((await checkEdits(files, { ...moved, 'x.json': user({ b: LONG }, 'mid.json') })).passed).toBe(true);
  });

  test.each([
    ['one user is harmed', { 'x.json': user(), 'y.json': user() }, moved],
    ['it has a table', { 'x.json': user(), ...naming({ 'base.json': 'db.base' }) }, moved],
    [
      'it had a table at the base',
      { 'x.json': user(), ...naming({ 'base.json': 'db.base' }) },
      { ...moved, [CONFIG]: null },
    ],
    ['its user is new', {}, moved],
    [
      'its user takes another field',
      { 'x.json': objectOf({ a: { $ref: 'base.json#/properties/a' } }) },
      { 'base.json': withB() },
    ],
    [
      'its user holds it as JSON text',
      { 'x.json': objectOf({ u: { anyOf: [STRING, { $ref: 'base.json' }] } }) },
      { 'base.json': withB() },
    ],
  ])('keeps its break when %s', async (_what, others, edits) => {
    expect(levels(await checkEdits({ ...base, ...others }, edits))).toContain('base.json breaking');
  });
});

describe('a change to several schemas of a table', () => {
  test('passes when all versions widen a column together', async () => {
    const versions = (b) => ({ '1.0.0.json': withB(b), '1.1.0.json': withB(b) });
    expect((await checkEdits(versions(INT), versions(LONG))).passed).toBe(true);
  });

  test('passes when they move and get a name, whatever they disagreed on', async () => {
    const edits = {
      'a/1.0.0.json': null,
      'a/2.0.0.json': null,
      'b/1.0.0.json': withB(LONG),
      'b/2.0.0.json': withB(STRING),
      ...naming({ 'b/*': 'db.t' }),
    };
    expect((await checkEdits({ 'a/1.0.0.json': withB(LONG), 'a/2.0.0.json': withB(STRING) }, edits)).passed).toBe(true);
  });

  test('fails when the key passes to a schema with another type', async () => {
    const report = await checkEdits(
      { 'a.json': withB(LONG), ...naming({ 'a.json': 'db.t' }) },
      { 'b.json': withB(STRING), ...naming({ 'b.json': 'db.t' }) },
    );
    expect(brief(report)).toEqual(['b.json schema-added', 'b.json type-changed b']);
  });

  test('follows the name of the table before a copy of the old text', async () => {
    const edits = { 'a.json': null, 'b.json': NARROWED, 'c.json': ORDER, ...naming({ 'b.json': 'db.t' }) };
    expect(brief(await checkEdits({ 'a.json': ORDER, ...naming({ 'a.json': 'db.t' }) }, edits))).toContain(
      'b.json type-narrowed total',
    );
  });

  test('may drop one twin while the other grows', async () => {
    expect(
      (await checkEdits({ 'o.json': withB(), 'o.yaml': withB() }, { 'o.json': null, 'o.yaml': withB(LONG) })).passed,
    ).toBe(true);
  });
});

test('a file that only lists events makes no fragments of them', async () => {
  const files = {
    'a.json': withB(LONG),
    'c.json': withB(LONG),
    'all.json': { oneOf: [{ $ref: 'a.json' }, { $ref: 'c.json' }] },
  };
  expect((await checkEdits(files, { 'a.json': withB() })).passed).toBe(false);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { splitSelector } from '../../../src/project/config/globs.js';
import { CONFIG, CONTAINERS, NARROWED, ORDER, told, USER } from '../../helpers/containers.js';
import { checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });

describe.each(CONTAINERS)('$format', ({ holding, config = '' }) => {
  const change = (before, after, more = '') =>
    checkEdits({ 'all.json': holding(before), [CONFIG]: config + more }, { 'all.json': holding(after) });

  test('has its schemas compared by name, with the cause at its line', async () => {
    const after = { user: USER, order: NARROWED };
    const report = await change({ order: ORDER, user: USER }, after);
    expect(report.errors).toEqual([]);
    expect(told(report)).toEqual([expect.stringMatching(/order.* type-narrowed total$/)]);
    const [{ cause }] = findingsOf(report);
    expect(JSON.stringify(holding(after), null, 2).split('\n')[cause.line - 1]).toContain('maximum');
    const { file, pointer } = report.schemas.find(({ findings }) => findings.length > 0);
    expect([file, `${cause.pointer}/`.startsWith(`${pointer}/`)]).toEqual(['all.json', true]);
  });

  test('has schemas added, removed and moved', async () => {
    expect(told(await change({ order: ORDER }, { order: ORDER, user: USER }))).toEqual([
      expect.stringMatching(/user.* schema-added/),
    ]);
    expect(told(await change({ order: ORDER, user: USER }, { order: ORDER }))).toEqual([
      expect.stringMatching(/user.* schema-removed/),
    ]);
    expect((await change({ order: ORDER, user: USER }, { sale: ORDER, user: USER })).summary).toMatchObject({
      breaking: 0,
      warning: 0,
      safe: 1,
    });
  });

  test('has schemas keep their names when they move to another file', async () => {
    const everywhere = { [CONFIG]: config.replace('all.json', '???*.json') };
    const report = await checkEdits(
      { 'all.json': holding({ order: ORDER, refund: NARROWED, user: USER }), ...everywhere },
      { 'all.json': holding({ user: USER }), 'shop.json': holding({ order: NARROWED, refund: ORDER }) },
    );
    expect(told(report).filter((line) => line.includes(' type-'))).toEqual([
      expect.stringMatching(/order.* type-narrowed total$/),
      expect.stringMatching(/refund.* type-widened total$/),
    ]);
  });

  test('has one schema waived or excluded by its pointer', async () => {
    const [before, after] = [
      { order: ORDER, user: ORDER },
      { order: NARROWED, user: NARROWED },
    ];
    const { pointer } = (await change(before, after)).schemas[0];
    const address = JSON.stringify(`all.json#${pointer}`);
    expect((await change(before, after, `accept: [{file: ${address}, reason: meant}]`)).summary).toMatchObject({
      breaking: 1,
      accepted: 1,
    });
    expect((await change(before, after, `exclude: [${address}]`)).summary).toMatchObject({ breaking: 1, accepted: 0 });
  });
});

describe('a bundle', () => {
  const change = async (before, after, others = {}) =>
    told(await checkEdits({ 'all.json': before, ...others }, { 'all.json': after }));
  const withItem = (item, extra = {}) => ({
    $defs: { Order: objectOf({ item: ref('Item') }), Item: item, Id: STRING, ...extra },
  });

  test('tells a change in a definition through those that use it', async () => {
    expect(await change(withItem(ORDER), withItem(NARROWED))).toEqual(['Order type-narrowed item.total']);
  });

  test('does not lose a schema that another starts to use', async () => {
    expect(await change(withItem(ORDER), withItem(ORDER, { Cart: objectOf({ order: ref('Order') }) }))).toEqual([
      'Cart schema-added',
    ]);
  });

  test('counts a cycle that nothing leads into, and a union of objects', async () => {
    const cycle = (n) => ({ $defs: { A: objectOf({ b: ref('B') }), B: objectOf({ a: ref('A'), n }) } });
    expect(await change(cycle(LONG), cycle(INT))).toEqual(['A type-narrowed b.n', 'B type-narrowed n']);
    const union = (order) => ({ $defs: { Event: { anyOf: [ref('Order'), ref('User')] }, Order: order, User: USER } });
    expect(await change(union(ORDER), union(NARROWED))).toEqual(['Event type-narrowed total']);
  });

  test('is compared by its definitions when it gains or loses a root', async () => {
    const [single, bundle] = [{ ...ref('Order'), $defs: { Order: ORDER } }, { $defs: { Order: NARROWED, User: USER } }];
    expect(await change(single, bundle)).toEqual(['Order type-narrowed total', 'User schema-added']);
    expect(await change(bundle, single)).toEqual(['Order type-widened total', 'User schema-removed']);
    expect(await change({ title: 'Order', ...ORDER }, bundle)).toEqual([
      'Order type-narrowed total',
      'User schema-added',
    ]);
  });

  test('that other files use is judged through them, and for the rest by itself', async () => {
    const others = { 'event.json': objectOf({ order: { $ref: 'all.json#/$defs/Order' } }) };
    const library = (schema) => ({ $defs: { Order: schema, Unused: schema } });
    expect(await change(library(ORDER), library(NARROWED), others)).toEqual([
      'Unused type-narrowed total',
      'event.json type-narrowed order.total',
    ]);
  });

  test('checks a definition of which others refer to only one property', async () => {
    const user = ($ref) => objectOf({ id: { $ref: `${$ref}#/$defs/Order/properties/id` } });
    const [before, after] = [ORDER, NARROWED].map((Order) => ({ $defs: { Order, Refund: user('') } }));
    expect(await change(before, after, { 'event.json': user('all.json') })).toEqual(['Order type-narrowed total']);
  });

  test('checks what only an excluded definition refers to, and nothing twice', async () => {
    const excluding = (name) =>
      change(withItem(ORDER), withItem(NARROWED), { [CONFIG]: `exclude: ["all.json#${name}"]` });
    expect(await excluding('Order')).toEqual(['Item type-narrowed total']);
    expect(await excluding('Item')).toEqual(['Order type-narrowed item.total']);
  });

  test('is not left to a user that is itself not checked', async () => {
    const [before, after] = [ORDER, NARROWED].map((Order) => ({ $defs: { Order } }));
    const user = objectOf({ order: { $ref: 'all.json#/$defs/Order' } });
    const excluded = { 'u.json': { $defs: { U: user } }, [CONFIG]: 'exclude: ["u.json#U"]' };
    expect(await change(before, after, excluded)).toEqual(['Order type-narrowed total']);
    expect(await change(before, after, { 'u.json': { ...USER, $defs: { unused: user } } })).toEqual([
      'Order type-narrowed total',
    ]);
  });

  test('in a ring of three is checked', async () => {
    const using = (file, total = LONG) => ({ $defs: { X: objectOf({ next: { $ref: `${file}#/$defs/X` }, total }) } });
    const others = { 'b.json': using('c.json'), 'c.json': using('all.json') };
    expect(await change(using('b.json'), using('b.json', INT), others)).toContain('X type-narrowed total');
  });

  test.each([[{}], [{ properties: {}, additionalProperties: false }]])(
    'may say `type: object` and %j of itself',
    async (more) => {
      const typed = (bundle) => ({ type: 'object', ...more, ...bundle });
      expect(await change(typed(withItem(ORDER)), typed(withItem(NARROWED)))).toEqual([
        'Order type-narrowed item.total',
      ]);
      expect(await change(typed(withItem(ORDER)), withItem(ORDER))).toEqual([]);
      expect(await change(withItem(ORDER), typed(withItem(ORDER)))).toEqual([]);
    },
  );

  test('is what is left of a schema that loses its properties, and that is a break', async () => {
    expect(await change({ ...USER, ...withItem(ORDER) }, { type: 'object', ...withItem(ORDER) })).toEqual([
      'all.json became-fallback',
    ]);
  });

  test('does not lose a schema that moves to another bundle and is used there', async () => {
    const report = await checkEdits(
      { 'all.json': { $defs: { Order: ORDER, User: USER } } },
      {
        'all.json': { $defs: { User: USER } },
        'shop.json': { $defs: { Order: NARROWED, Cart: objectOf({ order: ref('Order') }) } },
      },
    );
    expect(told(report)).toEqual(['Order schema-renamed', 'Order type-narrowed total', 'Cart schema-added']);
  });

  test.each([
    ['other properties', USER],
    ['a scalar', STRING],
  ])('does not take a definition with %s for the removed schema of its name', async (_what, Order) => {
    const report = await checkEdits(
      { 'all.json': { $defs: { Order: ORDER, User: USER } } },
      {
        'all.json': { $defs: { User: USER } },
        'shop.json': { $defs: { Order, Cart: objectOf({ order: ref('Order') }) } },
      },
    );
    expect(told(report)).toEqual(['Order schema-removed', 'Cart schema-added']);
  });

  test('that gains columns of its own is a break, under whatever title', async () => {
    expect(
      await change({ type: 'object', ...withItem(ORDER) }, { title: 'User', ...USER, ...withItem(ORDER) }),
    ).toEqual(['all.json left-fallback']);
  });

  test('may be split into files', async () => {
    const report = await checkEdits(
      { 'all.json': { $defs: { Order: ORDER, User: USER } } },
      { 'all.json': null, 'order.json': ORDER, 'user.json': USER },
    );
    expect(told(report)).toEqual(['order.json schema-renamed', 'user.json schema-renamed']);
  });
});

describe('the next version of a file with several schemas', () => {
  const order = (fields) => objectOf({ id: STRING, at: STRING, by: STRING, ...fields });
  const api2 = (payload) => ({ asyncapi: '2.6.0', channels: { shop: { publish: { message: { payload } } } } });
  const api3 = (payload) => ({ asyncapi: '3.0.0', channels: { shop: { messages: { Order: { payload } } } } });
  const named = (name) => (schema) => ({ $defs: { [name]: schema } });
  const rooted = (Order) => ({ ...ref('Order'), $defs: { Order } });

  test.each([
    ['an upgrade of AsyncAPI', api2, api3, api3],
    ['an earlier rename', named('Order'), named('Sale'), named('Sale')],
    ['its own rename', named('Order'), named('Order'), named('Sale')],
    ['the loss of a root `$ref`', rooted, named('Order'), named('Order')],
  ])('remembers a column across %s', async (_what, first, second, third) => {
    const report = await checkEdits(
      { '1.0.0.json': first(order({ total: LONG })), '1.1.0.json': second(order()) },
      { '1.2.0.json': third(order({ total: STRING })) },
    );
    expect(told(report)).toContainEqual(expect.stringMatching(/ type-changed total$/));
  });

  test('accepts a break in a renamed schema only if it is a new major version', async () => {
    const passes = async (file) =>
      (await checkEdits({ '1.0.0.json': named('Order')(order({ total: LONG })) }, { [file]: named('Sale')(order()) }))
        .passed;
    expect([await passes('2.0.0.json'), await passes('1.1.0.json')]).toEqual([true, false]);
  });
});

const holder = (format) => CONTAINERS.find((each) => each.format === format);

test.each([
  ['OpenAPI', { type: 'integer', format: 'int64' }, { type: 'integer', format: 'int32' }, ['bigint', 'int']],
  ['AsyncAPI 3', { type: 'number', format: 'double' }, { type: 'number', format: 'float' }, ['double', 'float']],
  [
    'an Airbyte catalog',
    { type: 'number' },
    { type: ['null', 'number'], airbyte_type: 'integer' },
    ['double', 'bigint'],
  ],
  [
    'an Airbyte manifest',
    { type: 'string', format: 'date-time' },
    { type: 'string', format: 'date-time', airbyte_type: 'timestamp_without_timezone' },
    ['timestamp', 'timestamp_ntz'],
  ],
])('in %s, %j and %j are types of their own', async (format, old, next, [before, after]) => {
  const { holding, config = '' } = holder(format);
  const files = (n) => ({ 'all.json': holding({ order: objectOf({ n }) }), [CONFIG]: config });
  expect(findingsOf(await checkEdits(files(old), files(next)))).toMatchObject([{ level: 'breaking', before, after }]);
});

test("`#` in a stream's schema is that schema", async () => {
  const catalog = (n) =>
    holder('a Singer catalog').holding({
      order: { ...objectOf({ line: ref('Line'), next: { $ref: '#' } }), $defs: { Line: objectOf({ n }) } },
    });
  expect(told(await checkEdits({ 'c.json': catalog(LONG) }, { 'c.json': catalog(INT) }))).toEqual([
    'order type-narrowed line.n',
  ]);
});

test('OpenAPI that nobody named gets one line', async () => {
  const { holding } = holder('OpenAPI');
  expect(
    await checkEdits({ 'api.json': holding({ order: ORDER }) }, { 'api.json': holding({ order: NARROWED }) }),
  ).toMatchObject({
    passed: true,
    schemas: [],
    notices: [expect.stringContaining('api.json')],
  });
});

test('a container that the change breaks is an error, not a removal', async () => {
  const report = await checkEdits(
    { 'c.json': holder('a Singer catalog').holding({ order: ORDER }) },
    { 'c.json': '{"streams": [' },
  );
  expect([told(report), report.errors]).toMatchObject([[], [{ file: 'c.json' }]]);
});

describe.each(['pydantic', 'zod', 'typescript', 'typespec'])('the output of %s', (generator) => {
  const read = (form, side) =>
    readFileSync(join(import.meta.dirname, `../../generators/output/${generator}-${form}-${side}.json`), 'utf8');
  const changes = (report) => findingsOf(report).map(({ rule, column }) => `${rule} ${column}`);

  test.each(['single', 'bundle'])('as a %s shows the two breaks of its models', async (form) => {
    const report = await checkEdits({ 'models.json': read(form, 'before') }, { 'models.json': read(form, 'after') });
    expect([report.errors, changes(report)]).toEqual([[], ['field-removed note', 'type-narrowed total']]);
  });

  test.each(['single', 'bundle'])('as a %s keeps the decimal that a shared model pins', async (form) => {
    const config = generator === 'zod' && form === 'bundle' ? 'schemas: ["models.json#/schemas/Order"]' : '';
    const [{ after }] = findingsOf(await checkEdits({}, { 'models.json': read(form, 'after'), [CONFIG]: config }));
    expect(after).toContain('tax:decimal(12,2)');
  });
});

test('a schema that is held as a string is compared when only what it refers to changes', async () => {
  const schema = JSON.stringify(objectOf({ total: { $ref: 'money.json' } }));
  const files = { 'subjects.json': [{ subject: 'order', version: 1, schemaType: 'JSON', schema }], 'money.json': LONG };
  expect(told(await checkEdits(files, { 'money.json': INT }))).toContain('order type-narrowed total');
});

test.each(['a Singer catalog', 'an Airbyte catalog'])('in %s, `{}` is no schema', async (format) => {
  const files = (schemas) => ({ 'c.json': holder(format).holding(schemas) });
  expect(told(await checkEdits(files({ order: {}, user: {} }), files({ order: ORDER })))).toEqual([
    'order schema-added',
  ]);
});

test('a schema that slides into an excluded position is still checked', async () => {
  const { holding } = holder('a Singer catalog');
  const files = { 'c.json': holding({ user: USER, order: ORDER }), [CONFIG]: 'exclude: ["c.json#/streams/0"]' };
  expect(told(await checkEdits(files, { 'c.json': holding({ order: NARROWED }) }))).toEqual([
    'order type-narrowed total',
  ]);
});

test('OpenAPI may keep its map of schemas in another file', async () => {
  const files = {
    'api.json': { openapi: '3.0.3', components: { schemas: { $ref: 'index.json' } } },
    'index.json': { Order: ORDER },
    [CONFIG]: 'schemas: [api.json]',
  };
  const report = await checkEdits(files, { 'index.json': { Order: NARROWED } });
  expect([told(report), report.schemas[0].pointer]).toEqual([
    ['Order type-narrowed total'],
    '/components/schemas/Order',
  ]);
});

test('a folder whose name ends in `#` is no pointer', async () => {
  const report = await checkEdits(
    { 'c#/a.json': ORDER, [CONFIG]: 'schemas: ["c#/*.json"]' },
    { 'c#/a.json': NARROWED },
  );
  expect(told(report)).toEqual(['c#/a.json type-narrowed total']);
});

test('a name that ends in a number in brackets is a name of its own', async () => {
  const files = (schemas) => ({ 'c.json': holder('a Singer catalog').holding(schemas) });
  const report = await checkEdits(
    files({ Sheet: ORDER, 'Sheet (2)': NARROWED }),
    files({ Sheet: NARROWED, 'Sheet (2)': ORDER }),
  );
  expect(told(report)).toEqual(['Sheet type-narrowed total', 'Sheet (2) type-widened total']);
});

test.each([
  ['a.json#Order', 'Order'],
  ['a.jsonschema#a.json', 'a.json'],
  ['s/1-0-0#Order', 'Order'],
  ['s/*#Order', 'Order'],
  ['s/models#/streams/0', '/streams/0'],
  ['sdk.c#/a.json#/$defs/A', '/$defs/A'],
  ['sdk.c#/a.json', undefined],
  ['F#/events', undefined],
  ['a#/**', undefined],
  ['a#b/1-0-0', undefined],
])('in %s, the schema is named by %s', (text, selector) => {
  expect(splitSelector(text)[1]).toBe(selector);
});

import { describe, expect, test } from 'vitest';
import { CONFIG, NARROWED, ORDER, told, USER } from '../support/containers.js';
import { checkEdits, INT, LONG, objectOf } from '../support/schemas.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const naming = (...schemas) => ({ [CONFIG]: JSON.stringify({ schemas }) });

describe('an entry with a pointer', () => {
  const bundle = (total) => ({
    $defs: { Order: objectOf({ total, item: ref('Item') }), Item: objectOf({ count: total }) },
  });
  const plain = (total) => ({ ...objectOf({ total }), $defs: { Item: objectOf({ count: total }) } });
  const change = async (shape, config, newConfig = config) =>
    told(await checkEdits({ 's/m.json': shape(LONG), ...config }, { 's/m.json': shape(INT), ...newConfig }));
  const ALL = ['Order type-narrowed total', 'Order type-narrowed item.count', 'Item type-narrowed count'];

  test.each(['s/**', 's/*.json', 's/m.json', 's'])('adds to what %s takes', async (whole) => {
    expect(await change(bundle, naming(whole, 's/m.json#Item'))).toEqual(ALL);
    expect(await change(plain, naming(whole, 's/m.json#/$defs/*'))).toEqual([
      's/m.json type-narrowed total',
      '/$defs/Item type-narrowed count',
    ]);
  });

  test('has no schema compared twice', async () => {
    expect(await change(bundle, naming('s/**', 's/m.json#*'))).toEqual(ALL);
  });

  test('is all that is checked when no other entry takes the file', async () => {
    expect(await change(bundle, naming('other/**', 's/m.json#Item'))).toEqual(['Item type-narrowed count']);
  });

  test.each([
    ['comes', {}, naming('s/m.json#Item')],
    ['goes', naming('s/m.json#Item'), naming('s/m.json')],
  ])('hides nothing in the change in which it %s', async (_how, config, newConfig) => {
    expect(await change(bundle, config, newConfig)).toEqual(ALL);
  });

  test('spares a file that a glob matches the notice that it describes nothing', async () => {
    const files = { 'r.json': { events: { a: ORDER } }, ...naming('*.json', 'r.json#/events/*') };
    const report = await checkEdits(files, { 'r.json': { events: { a: NARROWED } } });
    expect([told(report), report.notices]).toEqual([['/events/a type-narrowed total'], []]);
  });
});

describe('items of a list that have no name', () => {
  const events = (...schemas) => ({ 'r.json': { events: schemas.map((schema) => ({ schema })) } });
  const change = async (before, after) =>
    told(await checkEdits({ ...events(...before), ...naming('r.json#/events/*/schema') }, events(...after)));

  test('are paired by their content', async () => {
    expect(await change([ORDER, USER], [USER, ORDER])).toEqual([]);
    expect(await change([ORDER], [USER, ORDER])).toEqual(['/events/0/schema schema-added']);
    expect(await change([ORDER, USER], [USER, NARROWED])).toEqual(['/events/1/schema type-narrowed total']);
    expect(await change([ORDER, USER], [USER])).toEqual([expect.stringContaining('schema-removed')]);
  });

  test('are paired by what they refer to', async () => {
    const union = (...names) => ({ 'u.json': { oneOf: names.map(ref), $defs: { ORDER, USER } } });
    const files = { ...union('ORDER', 'USER'), ...naming('u.json#/oneOf/*') };
    expect(told(await checkEdits(files, union('USER', 'ORDER')))).toEqual([]);
  });
});

describe('a waiver for a position in a list', () => {
  const catalog = (schemas) => ({
    'c.json': { streams: Object.entries(schemas).map(([stream, schema]) => ({ stream, schema })) },
  });
  const waiver = { [CONFIG]: 'accept: [{file: "c.json#/streams/0", reason: meant}]' };
  const [before, after] = [catalog({ draft: ORDER, order: ORDER }), catalog({ order: NARROWED, draft: NARROWED })];
  const accepted = ({ schemas }) => schemas.filter(({ findings }) => findings[0].accepted).map(({ name }) => name);

  test('stays with its schema when the list is reordered', async () => {
    expect(accepted(await checkEdits({ ...before, ...waiver }, after))).toEqual(['draft']);
  });

  test('means the new order when it comes with the change', async () => {
    expect(accepted(await checkEdits(before, { ...after, ...waiver }))).toEqual(['order']);
  });
});

import { describe, expect, test } from 'vitest';
import { cliJson } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { brief, checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const TODAY = '2027-03-01';
const retired = (schema, day) => ({ ...schema, deprecated: true, ...(day && { 'x-sunset': day }) });
const order = (properties) => ({ 'order.json': objectOf({ id: LONG, ...properties }) });
const check = (files, edits, today = TODAY) => checkEdits(files, edits, { today });
const grounds = (report) => findingsOf(report).map(({ rule, accepted }) => `${rule} ${accepted?.by ?? 'open'}`);
const WITH_QUERY = { [CONFIG]: 'tables: {order.json: sales.orders}', 'fax.sql': 'SELECT fax FROM sales.orders' };

describe('a new deprecation', () => {
  test('is safe, makes the bump minor and shows its readers', async () => {
    const report = await check({ ...WITH_QUERY, ...order({ fax: STRING }) }, order({ fax: retired(STRING) }));
    expect(report).toMatchObject({ passed: true, bump: 'minor' });
    expect(findingsOf(report)).toMatchObject([
      { rule: 'field-deprecated', level: 'safe', column: 'fax', readers: [{ file: 'fax.sql', effect: 'reads' }] },
    ]);
  });

  test('of the root is that of the schema', async () => {
    const report = await check(order({}), { 'order.json': retired(objectOf({ id: LONG })) });
    expect(brief(report)).toEqual(['order.json schema-deprecated']);
  });

  test('is no news a second time', async () => {
    const fax = retired(STRING, '2020-01-01');
    expect(brief(await check(order({ fax }), order({ fax: { ...fax, description: 'Old' } })))).toEqual([]);
  });

  test('with a sunset that is no date is an error at that line', async () => {
    const { errors } = await check(order({ fax: STRING }), order({ fax: retired(STRING, '2027-02-30') }));
    expect(errors).toMatchObject([{ file: 'order.json', line: 10, message: expect.stringContaining('not a date') }]);
  });
});

describe('the notice that a sunset gives', () => {
  test.each([
    ['set 30 days ahead', STRING, '2027-03-31', true],
    ['set 29 days ahead', STRING, '2027-03-30', false],
    ['set in the past', STRING, '2020-01-01', false],
    ['set on a field that was deprecated without one', retired(STRING), '2027-03-02', false],
    ['brought forward to next week', retired(STRING, '2028-01-01'), '2027-03-08', false],
    ['brought forward to next summer', retired(STRING, '2028-01-01'), '2027-07-01', true],
    ['put off by a day', retired(STRING, '2027-03-02'), '2027-03-03', true],
    ['that only counts now that the field is deprecated', { ...STRING, 'x-sunset': '2020-01-01' }, '2020-01-01', false],
  ])('%s', async (_name, old, day, isEnough) => {
    const report = await check(order({ fax: old }), order({ fax: retired(STRING, day) }));
    expect([report.passed, brief(report).includes('order.json sunset-too-soon fax')]).toEqual([isEnough, !isEnough]);
  });

  test('is as long as `sunset-days` says', async () => {
    const files = { [CONFIG]: 'sunset-days: 90', ...order({ fax: STRING }) };
    expect((await check(files, order({ fax: retired(STRING, '2027-05-01') }))).passed).toBe(false);
  });

  test('is asked of a date that a redirected `$ref` brings', async () => {
    const $defs = { live: STRING, old: retired(STRING, '2020-01-01') };
    const to = (name) => ({ 'order.json': { ...objectOf({ fax: { $ref: `#/$defs/${name}` } }), $defs } });
    expect(brief(await check(to('live'), to('old')))).toContain('order.json sunset-too-soon fax');
  });

  test('that a label approved does not stand for a shorter one', async () => {
    const fingerprintAt = async (day) =>
      findingsOf(await check(order({ fax: STRING }), order({ fax: retired(STRING, day) }))).find(
        ({ rule }) => rule === 'sunset-too-soon',
      ).fingerprint;
    expect(await fingerprintAt('2027-03-20')).not.toBe(await fingerprintAt('2020-01-01'));
  });
});

describe('a removal', () => {
  const files = order({ fax: retired(STRING, TODAY) });

  test('is accepted from the day of its sunset, and still makes the bump major', async () => {
    const report = await check(files, order({}));
    expect([report.passed, report.bump, grounds(report)]).toEqual([true, 'major', ['field-removed sunset']]);
  });

  test.each([
    ['alone', {}],
    ['with a like field in its place', { phone: STRING }],
  ])('a day early, %s, says when', async (_name, properties) => {
    const report = await check(files, order(properties), '2027-02-28');
    const [{ message, advice }] = findingsOf(report);
    expect(report.passed).toBe(false);
    expect(message).toContain(TODAY);
    expect(advice[0].text).toContain(TODAY);
  });

  test('of a field that has no date is not accepted, and is not advised to be deprecated again', async () => {
    const [{ accepted, advice }] = findingsOf(await check(order({ fax: retired(STRING) }), order({})));
    expect(accepted).toBeNull();
    expect(advice[0].text).toContain('x-sunset');
    expect(advice[0].text).not.toContain('deprecated');
  });

  test('below a retired field is accepted, and a retyping there is not', async () => {
    const address = (properties) => order({ address: retired(objectOf(properties), '2020-01-01') });
    const report = await check(address({ floor: LONG, zip: STRING }), address({ floor: INT }));
    expect(grounds(report).sort()).toEqual(['field-removed sunset', 'type-narrowed open']);
  });

  test('does not bring in a required field in its place', async () => {
    const of = (name, schema) => ({ 'order.json': objectOf({ id: LONG, [name]: schema }, [name]) });
    expect((await check(of('fax', retired(STRING, TODAY)), of('phone', STRING))).passed).toBe(false);
    expect((await check(files, order({ phone: STRING }))).passed).toBe(true);
  });

  test('above a retired field is not accepted', async () => {
    const address = objectOf({ city: STRING, zip: retired(STRING, '2020-01-01') });
    expect(grounds(await check(order({ address }), order({})))).toEqual(['field-removed open']);
  });

  test("goes by the base's date, not by one that comes with it", async () => {
    const edits = order({ address: retired(objectOf({ city: STRING }), '2020-01-01') });
    const report = await check(order({ address: objectOf({ city: STRING, zip: STRING }) }), edits);
    expect(grounds(report)).toContain('field-removed open');
  });

  test.each([
    ['beside a `$ref`', retired({ $ref: '#/definitions/live' }, TODAY), 'sunset'],
    ['behind a `$ref`', { $ref: '#/definitions/old' }, 'sunset'],
    ['in an `allOf`', { allOf: [STRING, retired({}, TODAY)] }, 'sunset'],
    ['in one branch of a union', { anyOf: [retired(STRING, TODAY), LONG] }, 'open'],
  ])('with the date %s', async (_name, fax, ground) => {
    const definitions = { live: STRING, old: retired(STRING, TODAY) };
    const of = (properties) => ({ 'order.json': { ...objectOf({ id: LONG, ...properties }), definitions } });
    expect(grounds(await check(of({ fax }), of({})))).toEqual([`field-removed ${ground}`]);
  });

  test.each(['standard', 'json2spark', 'snowplow'])('is accepted under the mapping %s', async (mapping) => {
    const report = await check({ ...files, [CONFIG]: `mapping: ${mapping}` }, order({}));
    expect(grounds(report)).toEqual(['field-removed sunset']);
  });

  test('waits for a query that fails, and passes once that is mended', async () => {
    const report = await check({ ...WITH_QUERY, ...files }, order({}));
    expect(grounds(report)).toEqual(['field-removed open']);
    expect(findingsOf(report)[0].advice[0].text).toContain('queries');
    const mended = await check({ ...WITH_QUERY, ...files }, { ...order({}), 'fax.sql': 'SELECT id FROM sales.orders' });
    expect(grounds(mended)).toEqual(['field-removed sunset']);
  });

  test('of a whole schema is accepted unless a query reads its table', async () => {
    const schema = { 'order.json': retired(objectOf({ fax: STRING }), TODAY) };
    expect(grounds(await check(schema, { 'order.json': null }))).toEqual(['schema-removed sunset']);
    expect(grounds(await check({ ...WITH_QUERY, ...schema }, { 'order.json': null }))).toEqual(['schema-removed open']);
  });
});

test('past commits are judged by their own dates', () => {
  const repo = new Repo(order({ fax: STRING, telex: STRING }));
  repo.git('tag', 'v1.0.0');
  const commitOn = (day, files) => repo.commit(files, 'Change', `${day}T12:00:00Z`);
  const [fax, telex] = [retired(STRING, '2020-03-01'), retired(STRING, '2020-06-01')];
  const deprecation = commitOn('2020-01-01', order({ fax, telex }));
  repo.git('tag', 'v1.1.0');
  commitOn('2020-04-01', order({}));
  commitOn('2020-12-01', { 'README.md': 'Hello' });

  const reportOf = (...args) => cliJson(repo.path, args).report;
  expect(reportOf('check', '--base', 'v1.0.0', '--head', deprecation).passed).toBe(true);
  expect(reportOf('changelog', '--to', 'v1.1.0').summary).toMatchObject({ breaking: 0, safe: 2 });
  for (const from of ['v1.0.0', 'v1.1.0'])
    expect(grounds(reportOf('changelog', '--from', from))).toEqual(['field-removed sunset', 'field-removed open']);
});

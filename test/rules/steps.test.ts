import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { listRules } from '../../src/rules/entries/index.js';
import { checkEdits, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';
const TODAY = '2027-03-01';
const DATE = { type: 'string', format: 'date' };
const CITY = objectOf({ city: STRING });
const EITHER = { anyOf: [CITY, STRING] };
const pinned = (schema, type) => ({ ...schema, 'x-spark-type': type });
const of = (properties, required = []) => objectOf({ id: LONG, ...properties }, required);
const check = (before, after, config = '', today = TODAY) =>
  checkEdits({ [CONFIG]: config, 'order.json': before }, { 'order.json': after }, { today });
const stepOf = (report, rule) =>
  findingsOf(report)
    .find((finding) => finding.rule === rule && finding.level === 'breaking')
    ?.advice.find(({ kind }) => kind === 'edit')?.text;
/** The keywords that a step prints, as the author would paste them. */
const keywordsIn = (step) => JSON.parse(`{${/`("[^`]+": [^`]+)`/.exec(step)[1]}}`);
const withDefinitions = (name) => ({ ...of({ a: { $ref: `#/$defs/${name}` } }), $defs: { long: LONG, int: INT } });

/** `says` is what the step must ask for, `follow` does that, and `leaves` are the findings that remain. */
const CASES = [
  {
    rule: 'type-narrowed',
    before: of({ a: LONG }),
    after: of({ a: INT }),
    says: /^Write it as .*maximum.*keeps the type/,
    follow: (step) => of({ a: { ...LONG, ...keywordsIn(step) } }),
    leaves: [],
  },
  ...['standard', 'snowplow', 'json2spark'].map((mapping) => ({
    rule: 'type-narrowed',
    where: `a bound is lowered under ${mapping}`,
    config: `mapping: ${mapping}`,
    before: of({ a: { ...INT, maximum: 2 ** 40 } }),
    after: of({ a: INT }),
    says: /Put the old one back.*maximum/,
    follow: (step) => of({ a: { ...INT, maximum: 2 ** 40, ...keywordsIn(step) } }),
    leaves: [],
  })),
  {
    rule: 'type-narrowed',
    where: 'a number becomes an integer',
    before: of({ a: { type: 'number' } }),
    after: of({ a: LONG }),
    says: /Put the old one back.*integer/,
    follow: (step) => of({ a: { type: 'number', ...keywordsIn(step) } }),
    leaves: [],
  },
  {
    rule: 'type-narrowed',
    where: 'a timestamp becomes a date',
    before: of({ a: { ...DATE, format: 'date-time' } }),
    after: of({ a: DATE }),
    says: /^Leave `a` as it was/,
    follow: () => of({ a: { ...DATE, format: 'date-time' } }),
    leaves: [],
  },
  {
    rule: 'type-narrowed',
    where: 'the tables come from `export`',
    config: 'types-from: export',
    before: of({ a: LONG }),
    after: of({ a: INT }),
    says: /x-spark-type/,
    follow: (step) => of({ a: { ...INT, ...keywordsIn(step) } }),
    leaves: [],
  },
  {
    rule: 'type-narrowed',
    where: 'a pin changed',
    config: 'types-from: export',
    before: of({ a: pinned(INT, 'bigint') }),
    after: of({ a: pinned(INT, 'int') }),
    says: /^Set `x-spark-type` back to .*bigint/,
    follow: () => of({ a: pinned(INT, 'bigint') }),
    leaves: [],
  },
  {
    rule: 'type-narrowed',
    where: 'a pin is new',
    config: 'types-from: export',
    before: of({ a: LONG }),
    after: of({ a: pinned(LONG, 'int') }),
    says: /^Take the new `x-spark-type` out/,
    follow: () => of({ a: LONG }),
    leaves: [],
  },
  {
    rule: 'type-narrowed',
    where: 'a `$ref` is redirected',
    before: withDefinitions('long'),
    after: withDefinitions('int'),
    says: /^Set `\$ref` back to .*long/,
    follow: () => withDefinitions('long'),
    leaves: [],
  },
  {
    rule: 'type-changed',
    before: of({ a: LONG }),
    after: of({ a: STRING }),
    says: /^Leave `a` .* new property/,
    follow: () => of({ a: LONG, b: STRING }),
    leaves: ['field-added'],
  },
  {
    rule: 'type-changed',
    where: 'a string gets a format',
    config: 'types-from: export',
    before: of({ a: STRING }),
    after: of({ a: DATE }),
    says: /x-spark-type/,
    follow: (step) => of({ a: { ...DATE, ...keywordsIn(step) } }),
    leaves: [],
  },
  {
    rule: 'type-widened',
    where: 'the table cannot widen',
    config: 'targets: [delta]',
    before: of({ a: INT }),
    after: of({ a: LONG }),
    says: /^Leave `a` .* new property/,
    follow: () => of({ a: INT, b: LONG }),
    leaves: ['field-added'],
  },
  {
    rule: 'type-widened',
    where: "Snowplow's loader merges no types",
    config: 'mapping: snowplow\ntargets: [iceberg]',
    before: of({ a: INT }),
    after: of({ a: LONG }),
    says: /^Leave `a` .* new property/,
    follow: () => of({ a: INT, b: LONG }),
    leaves: ['field-added'],
  },
  {
    rule: 'type-widened-lossy',
    config: 'targets: [delta]',
    before: of({ a: LONG }),
    after: of({ a: { type: 'number' } }),
    says: /^Leave `a` .* new property/,
    follow: () => of({ a: LONG, b: { type: 'number' } }),
    leaves: ['field-added'],
  },
  {
    rule: 'became-fallback',
    before: of({ a: CITY }),
    after: of({ a: EITHER }),
    says: /^Leave `a` .* new property/,
    follow: () => of({ a: CITY, b: EITHER }),
    leaves: ['field-added'],
  },
  {
    rule: 'became-fallback',
    where: 'a keyword is misspelt',
    before: of({ a: { anyOf: [CITY, { type: 'null' }] } }),
    after: of({ a: { anyof: [CITY, { type: 'null' }] } }),
    says: /^Spell it `anyOf`/,
    follow: () => of({ a: { anyOf: [CITY, { type: 'null' }] } }),
    leaves: [],
  },
  {
    rule: 'became-fallback',
    where: 'the root does',
    before: of({}),
    after: { anyOf: [of({}), STRING] },
    says: /^Leave the root .* new schema/,
    follow: () => of({}),
    leaves: [],
  },
  {
    rule: 'left-fallback',
    before: of({ a: EITHER }),
    after: of({ a: CITY }),
    says: /^Undo .*`a`/,
    follow: () => of({ a: EITHER }),
    leaves: [],
  },
  {
    rule: 'fallback-shape-changed',
    before: { anyOf: [of({ a: LONG }), STRING] },
    after: { anyOf: [of({ a: CITY }), STRING] },
    says: /^Leave `\$\.a` .* new key/,
    follow: () => ({ anyOf: [of({ a: LONG, b: CITY }), STRING] }),
    leaves: [],
  },
  {
    rule: 'fallback-shape-changed',
    where: 'a key is gone',
    before: { anyOf: [of({ a: LONG }), STRING] },
    after: { anyOf: [of({}), STRING] },
    says: /^Put `\$\.a` back/,
    follow: () => ({ anyOf: [of({ a: LONG }), STRING] }),
    leaves: [],
  },
  {
    rule: 'pin-mismatch',
    before: of({ a: pinned(LONG, 'bigint') }),
    after: of({ a: pinned(CITY, 'bigint') }),
    says: /^Allow only what the pinned type holds in `a`/,
    follow: () => of({ a: pinned(LONG, 'bigint'), b: CITY }),
    leaves: ['field-added'],
  },
  {
    rule: 'field-removed',
    before: of({ a: STRING }),
    after: of({}),
    says: /^Put `a` back/,
    follow: (step) => of({ a: { ...STRING, ...keywordsIn(step) } }),
    leaves: ['field-deprecated'],
  },
  {
    rule: 'field-renamed',
    before: of({ a_b: STRING }),
    after: of({ aB: STRING }),
    says: /^Put `a_b` back, and add the new name/,
    follow: () => of({ a_b: STRING, aB: STRING }),
    leaves: ['field-added'],
  },
  {
    rule: 'field-renamed',
    where: 'only the case differs',
    before: of({ a: STRING }),
    after: of({ A: STRING }),
    says: /^Spell `a` as it was/,
    follow: () => of({ a: STRING }),
    leaves: [],
  },
  {
    rule: 'field-renamed',
    where: 'the column is not spelt like the property',
    config: 'names: snake_case',
    before: of({ oldName: STRING }),
    after: of({ title: { ...STRING, 'x-renamed-from': 'oldName' } }),
    says: /^Put `oldName` back/,
    follow: () => of({ oldName: STRING, title: { ...STRING, 'x-renamed-from': 'oldName' } }),
    leaves: ['field-added'],
  },
  {
    rule: 'required-field-added',
    before: of({}),
    after: of({ a: STRING }, ['a']),
    says: /^Leave `a` out of `required`/,
    follow: () => of({ a: STRING }),
    leaves: ['field-added'],
  },
  {
    rule: 'nullability-tightened',
    before: of({ a: STRING }),
    after: of({ a: STRING }, ['a']),
    says: /^Leave `a` out of `required`/,
    follow: () => of({ a: STRING }),
    leaves: [],
  },
  {
    rule: 'nullability-tightened',
    where: '`required` is as it was',
    before: of({ a: { type: ['string', 'null'] } }, ['a']),
    after: of({ a: STRING }, ['a']),
    says: /^Allow `"null"` again for `a`/,
    follow: () => of({ a: { type: ['null', 'string'] } }, ['a']),
    leaves: [],
  },
  {
    rule: 'sunset-too-soon',
    before: of({ a: STRING }),
    after: of({ a: { ...STRING, deprecated: true, 'x-sunset': TODAY } }),
    says: /^Set `"x-sunset"/,
    follow: (step) => of({ a: { ...STRING, deprecated: true, ...keywordsIn(step) } }),
    leaves: ['field-deprecated'],
  },
  {
    rule: 'schema-removed',
    before: of({}),
    after: null,
    says: /^Put the schema back/,
    follow: (step) => ({ ...of({}), ...keywordsIn(step) }),
    leaves: ['schema-deprecated'],
  },
  {
    rule: 'ref-broken',
    before: withDefinitions('long'),
    after: withDefinitions('lnog'),
    says: /^Correct the path or pointer/,
    follow: () => withDefinitions('long'),
    leaves: [],
  },
  {
    rule: 'duplicate-column',
    before: of({}),
    after: of({ ID: STRING }),
    says: /^Give `ID` a name/,
    follow: () => of({ other_id: STRING }),
    leaves: ['field-added'],
  },
  {
    rule: 'column-name-refused',
    config: 'targets: [delta]',
    before: of({}),
    after: of({ 'a b': STRING }),
    says: /^Name `a b` with .*underscores/,
    follow: () => of({ a_b: STRING }),
    leaves: ['field-added'],
  },
  {
    rule: 'type-unsupported',
    config: 'targets: [monetdb]',
    before: of({}),
    after: of({ a: CITY }),
    says: /type that the table can store/,
    follow: () => of({ a: STRING }),
    leaves: ['field-added'],
  },
];

test('every breaking rule has a case', () => {
  const breaking = listRules().flatMap(({ id, level, onTables }) =>
    level === 'breaking' || /^Breaking/.test(onTables) ? id : [],
  );
  expect(CASES.map(({ rule }) => rule)).toEqual(expect.arrayContaining(breaking));
});

describe('following the next step ends green, with nothing waived', () => {
  test.each(CASES.map((each) => [each.where ? `${each.rule}, where ${each.where}` : each.rule, each]))(
    '%s',
    async (_name, { rule, config, before, after, says, follow, leaves }) => {
      const step = stepOf(await check(before, after, config), rule);
      expect(step).toMatch(says);
      const report = await check(before, follow(step), config);
      expect([report.passed, report.summary.accepted]).toEqual([true, 0]);
      expect(findingsOf(report).map((finding) => finding.rule)).toEqual(leaves);
    },
  );
});

test.each([
  ['field-removed', of({}), (marks) => of({ a: { ...STRING, ...marks } })],
  ['schema-removed', null, (marks) => ({ ...of({ a: STRING }), ...marks })],
])('the step of %s leads to the removal, on the day that it names', async (rule, removed, marked) => {
  const marks = keywordsIn(stepOf(await check(marked({}), removed), rule));
  expect((await check(marked({}), marked(marks), '', '2027-03-08')).passed).toBe(true);
  expect((await check(marked(marks), removed, '', '2027-03-08')).passed).toBe(false);
  const report = await check(marked(marks), removed, '', marks['x-sunset']);
  expect(findingsOf(report)).toMatchObject([{ rule, accepted: { by: 'sunset' } }]);
});

test('each stage of the safe order for a required field passes', async () => {
  const retired = { ...LONG, deprecated: true, 'x-sunset': '2027-06-01' };
  const stages = [
    of({ a: LONG }, ['a']),
    of({ a: LONG, b: STRING }, ['a']),
    of({ a: LONG, b: STRING }),
    of({ a: retired, b: STRING }),
  ];
  for (const [index, stage] of stages.slice(1).entries()) expect((await check(stages[index], stage)).passed).toBe(true);
  expect((await check(stages.at(-1), of({ b: STRING }), '', '2027-06-01')).passed).toBe(true);
});

test('the step for a narrowing validates just as the limit did', async () => {
  const limited = { type: ['integer', 'null'], minimum: 0, maximum: 100 };
  const step = stepOf(await check(of({ a: { type: limited.type } }), of({ a: limited })), 'type-narrowed');
  const validate = new Ajv({ strict: false }).compile({ type: limited.type, ...keywordsIn(step) });
  expect([-1, 0, 100, 101, null].map((value) => validate(value))).toEqual([false, true, true, false, true]);
});

import { describe, expect, test } from 'vitest';
import { CONFIG } from '../../helpers/containers.js';
import { brief, checkEdits, findingsOf, INT, LONG, objectOf } from '../../helpers/schemas.js';

const adviceOf = (report) =>
  findingsOf(report)
    .flatMap(({ advice }) => advice.map(({ text }) => text))
    .join(' ');

describe('an option that comes with the break that it hides', () => {
  const files = { 'a.json': objectOf({ n: LONG }) };
  const edits = { 'a.json': objectOf({ n: INT }), [CONFIG]: 'integers: long' };

  test('is told', async () => {
    expect((await checkEdits(files, edits)).notices).toEqual([expect.stringContaining('`integers`')]);
  });

  test.each(['', 'types-from: pipeline\n'])("clears nothing under the base's policy %j", async (policy) => {
    const report = await checkEdits(
      { ...files, [CONFIG]: policy },
      { ...edits, [CONFIG]: policy + edits[CONFIG] },
      { policyFrom: 'base' },
    );
    expect([report.passed, brief(report)]).toEqual([false, ['a.json type-narrowed n']]);
  });
});

describe('an option that is only written down', () => {
  const writeDown = (policy) =>
    checkEdits(
      { 'a.json': objectOf({ n: INT }), [CONFIG]: 'targets: [parquet]' },
      { [CONFIG]: `targets: [parquet]\n${policy}\nintegers: long` },
    );

  test('corrects our picture of a pipeline, with one notice of it', async () => {
    const report = await writeDown('types-from: pipeline');
    expect([report.passed, brief(report)]).toEqual([true, []]);
    expect(report.notices.filter((notice) => notice.includes('`integers`'))).toHaveLength(1);
  });

  test('is drift where the types are exported', async () => {
    expect((await writeDown('types-from: export')).passed).toBe(false);
  });

  test('fails otherwise, and the advice names the key and not the option', async () => {
    const report = await writeDown('');
    expect(report.passed).toBe(false);
    expect(adviceOf(report)).toContain('types-from: pipeline');
    expect(adviceOf(report)).not.toContain('integers: long');
  });
});

test.each([
  ['', true, true],
  ['types-from: export', true, false],
  ['types-from: pipeline', false, false],
])('under %j a pin is advised: %s, with a caveat: %s', async (config, isAdvised, hasCaveat) => {
  const advice = adviceOf(
    await checkEdits({ 'a.json': objectOf({ n: LONG }), [CONFIG]: config }, { 'a.json': objectOf({ n: INT }) }),
  );
  expect([advice.includes('x-spark-type'), advice.includes('only if')]).toEqual([isAdvised, hasCaveat]);
});

test.each([
  [{ type: 'string', format: 'date' }, true],
  [{ type: 'boolean' }, false],
])('a waiver for string to date, on a change to %j, passes: %s', async (after, passed) => {
  const config = 'accept: [{file: a.json, column: d, before: string, after: DATE, reason: meant}]';
  const files = { 'a.json': objectOf({ d: { type: 'string' } }), [CONFIG]: config };
  expect((await checkEdits(files, { 'a.json': objectOf({ d: after }) })).passed).toBe(passed);
});

test("an option that makes a break milder clears nothing under the base's policy", async () => {
  const config = (big) => `types-from: pipeline\ntargets: [delta-widening]\nformats: {s: smallint, b: ${big}}`;
  const as = (format) => objectOf({ n: { type: 'integer', format } });
  const edits = { 'a.json': as('b'), [CONFIG]: config('int') };
  const report = await checkEdits({ 'a.json': as('s'), [CONFIG]: config('float') }, edits, { policyFrom: 'base' });
  expect(report.passed).toBe(false);
});

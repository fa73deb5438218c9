import { expect, test } from 'vitest';
import { listRules } from '../../src/index.js';
import { cli, ROOT } from '../helpers/cli.js';
import { checkEdits, findingsOf } from '../helpers/schemas.js';

/** The files of one side of a diff. */
function filesOf(diff, otherSign) {
  const text = diff
    .split('\n')
    .flatMap((line) => (line[0] === otherSign ? [] : line.slice(1)))
    .join('\n');
  return Object.fromEntries(
    [...`${text}\n`.matchAll(/^# (.+)\n((?:[^#\n].*\n)*)/gm)].map(([, name, body]) => [name, body]),
  );
}

test.each(listRules())('the example of $id gives that finding', async ({ id, example }) => {
  const before = filesOf(example, '+');
  const gone = Object.fromEntries(Object.keys(before).map((name) => [name, null]));
  const report = await checkEdits(before, { ...gone, ...filesOf(example, '-') }, { today: '2027-01-01' });
  expect(report.errors).toEqual([]);
  // A field that is new or deprecated is reported beside the trouble that this brings.
  expect(
    findingsOf(report)
      .map(({ rule }) => rule)
      .filter((rule) => !['field-added', 'field-deprecated'].includes(rule) || id === rule),
  ).toEqual([id]);
});

test('`rules RULE` prints the example, the effect and the safe way', () => {
  const { effect, safeWay } = listRules().find(({ id }) => id === 'field-removed');
  const { stdout } = cli(ROOT, ['rules', 'field-removed']);
  for (const text of ['-  fax: {type: string}', effect, safeWay]) expect(stdout).toContain(text);
});

import { expect, test } from 'vitest';
import { checkQueries, WITHOUT_FAX } from '../helpers/readers.js';

const QUERY = 'SELECT fax FROM sales.orders';
const ownersByFile = ({ readers }) => Object.fromEntries(readers.map(({ file, owners }) => [file, owners]));

test("CODEOWNERS is read by GitHub's rules", async () => {
  const rules = [
    '* @all',
    '*.hql @hive ann@example.com # The last match wins.',
    '/top/ @top',
    'docs/* @docs',
    'apps/ @acme/apps',
    '/apps/free',
    '**/logs @logs',
    'with\\ space/ @space',
    '/Case/ @case',
    '!a.sql @negated',
    '[a].sql @range',
    'a.sql no-owner',
  ];
  const expected = {
    'a.sql': ['@all'],
    'deep/a.hql': ['@hive', 'ann@example.com'],
    'top/deep/a.sql': ['@top'],
    'deep/top/a.sql': ['@all'],
    'docs/a.sql': ['@docs'],
    'docs/deep/a.sql': ['@all'],
    'deep/apps/a.sql': ['@acme/apps'],
    'apps/free/a.sql': [],
    'deep/logs/old/a.sql': ['@logs'],
    'with space/a.sql': ['@space'],
    'case/a.sql': ['@all'],
  };
  const files = Object.fromEntries(Object.keys(expected).map((file) => [file, QUERY]));
  expect(ownersByFile(await checkQueries({ ...files, CODEOWNERS: rules.join('\r\n') }))).toEqual(expected);
});

test("the base's file in .github comes first, and a change cannot choose who is told", async () => {
  const files = { 'a.sql': QUERY, '.github/CODEOWNERS': '* @first', CODEOWNERS: '* @second' };
  const result = await checkQueries(files, { ...WITHOUT_FAX, '.github/CODEOWNERS': '* @author' });
  expect(ownersByFile(result)).toEqual({ 'a.sql': ['@first'] });
});

test("on GitLab each section has its own last match, and a rule without owners takes its section's", async () => {
  const rules = [
    '* @all',
    '[Data][2] @acme/data/analytics @ann.lee',
    '/sql/',
    'sql/old/*.sql @old',
    '!/sql/free.sql',
    '^[Docs] @docs',
    '*.hql',
    '[data]',
    '/sql/b.sql @b',
  ];
  const expected = {
    'a.hql': ['@all', '@docs'],
    'sql/a.sql': ['@all', '@acme/data/analytics', '@ann.lee'],
    'sql/b.sql': ['@all', '@b'],
    'deep/sql/old/a.sql': ['@all', '@old'],
    'sql/free.sql': ['@all'],
  };
  const files = Object.fromEntries(Object.keys(expected).map((file) => [file, QUERY]));
  expect(ownersByFile(await checkQueries({ ...files, '.gitlab/CODEOWNERS': rules.join('\n') }))).toEqual(expected);
});

test('many lines and many stars get an answer', async () => {
  const file = `${'a'.repeat(60)}.sql`;
  const lines = [
    `${'*a'.repeat(9)}.sql @found`,
    `${'*a'.repeat(9)}b @other`,
    ...Array.from({ length: 130_000 }, (_, n) => `*.e${n} @a`),
  ];
  expect(ownersByFile(await checkQueries({ [file]: QUERY, CODEOWNERS: lines.join('\n') }))).toEqual({
    [file]: ['@found'],
  });
});

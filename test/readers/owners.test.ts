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

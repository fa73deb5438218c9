import { expect, test } from 'vitest';
import { LIMITS } from '../../src/support/limits.js';
import { CONFIG } from '../helpers/containers.js';
import { checkQueries, orders, TABLES, WITHOUT_FAX } from '../helpers/readers.js';
import { LONG } from '../helpers/schemas.js';

const POLICY = `${TABLES}accept-unread: true`;
const BASE = { [CONFIG]: POLICY, 'ids.sql': 'SELECT id FROM sales.orders' };

test('a removed field with no reader and no mention is accepted', async () => {
  const { findings } = await checkQueries(BASE);
  expect(findings).toMatchObject([{ column: 'fax', readers: [], accepted: { by: 'unread' } }]);
});

test('so is one whose only reader the change mends', async () => {
  const edits = { ...WITHOUT_FAX, 'ids.sql': BASE['ids.sql'] };
  const { findings } = await checkQueries({ ...BASE, 'ids.sql': 'SELECT id, fax FROM sales.orders' }, edits);
  expect(findings).toMatchObject([{ accepted: { by: 'unread' } }]);
});

test.each([
  ['without the policy', { [CONFIG]: TABLES }, {}],
  ['when the change itself sets the policy', { [CONFIG]: TABLES }, { [CONFIG]: POLICY }],
  ['when the table has no name', { [CONFIG]: 'accept-unread: true' }, {}],
  ['when no query reads the table', { 'ids.sql': 'SELECT id FROM sales.people' }, {}],
  ['when only the change adds a query that does', { 'ids.sql': 'SELECT 1' }, { 'ids.sql': BASE['ids.sql'] }],
  ['when a query fails', { 'a.sql': 'SELECT fax FROM sales.orders' }, {}],
  ['when a query passes the field on', { 'a.sql': 'SELECT * FROM sales.orders' }, {}],
  ['when code mentions it', { 'a.py': 'spark.table("sales.orders").select("fax")' }, {}],
  [
    'when the change hides a reader with `readers`',
    { 'a.sql': 'SELECT fax FROM sales.orders' },
    { [CONFIG]: `${POLICY}\nreaders: ids.sql` },
  ],
  ['when a file is too large to search', { 'a.sql': ' '.repeat(LIMITS.queryBytes + 1) }, {}],
  ['for a change that is no removal', {}, { 'orders.json': orders({ fax: { fax: LONG } }) }],
])('nothing is accepted %s', async (_, files, edits) => {
  const { findings } = await checkQueries({ ...BASE, ...files }, { ...WITHOUT_FAX, ...edits });
  expect(
    findings.filter(({ column }) => column === 'fax').map(({ level, accepted }) => [level, Boolean(accepted)]),
  ).toEqual([['breaking', false]]);
});

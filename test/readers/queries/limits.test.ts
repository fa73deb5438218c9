import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/support/limits.js';
import { checkQueries } from '../../helpers/readers.js';

const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
const doubling = Array.from({ length: 40 }, (_, n) => `t${n + 1} AS (SELECT *, * FROM t${n})`);

test.each([
  ['is no SQL', 'SELECT id FROM sales.orders WHERE WHERE )'],
  ['traps the parser', `SELECT id FROM sales.orders WHERE ${Array(6000).fill('id = 1').join(' OR ')}`],
  ['is nested too deeply', `SELECT ${nested(5000)} FROM sales.orders`],
  ['is too long', `SELECT ${'id,'.repeat(LIMITS.statementTokens / 2)} id FROM sales.orders`],
  ['has too many columns', `WITH t0 AS (SELECT id FROM sales.orders), ${doubling} SELECT 1`],
])('a statement that %s costs only itself', async (_, statement) => {
  const query = 'SELECT fax FROM sales.orders';
  const { places, report } = await checkQueries({ 'a.sql': `${query};\n${statement};\n${query}`, 'b.sql': query });
  expect(places).toEqual(['a.sql:1 fails', 'a.sql:3 fails', 'b.sql:1 fails']);
  expect(report.readers.notUnderstood).toMatchObject([{ file: 'a.sql', line: 2 }]);
});

test('a template that is too deep or loops too long is still searched for words', async () => {
  const loops = `{% set ten = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] %}${'{% for n in ten %}'.repeat(12)}`;
  const { places } = await checkQueries({
    'deep.sql': `select fax, {{ ${Array(20_000).fill('a').join(' ~ ')} }} from sales.orders`,
    'long.sql': `${loops}${' '.repeat(1000)}{{ n }}${'{% endfor %}'.repeat(12)} select fax from sales.orders`,
  });
  expect(places).toEqual(['deep.sql:1 mentions', 'long.sql:1 mentions']);
});

test('a comment or a quote that never closes is scanned once', async () => {
  const { places } = await checkQueries({
    'comment.sql': `SELECT fax FROM sales.orders ${'/* '.repeat(100_000)}`,
    'quote.py': `spark.sql("SELECT fax FROM sales.orders")\n${'\\"'.repeat(100_000)}`,
  });
  expect(places).toEqual(['comment.sql:1 mentions', 'quote.py:1 fails']);
});

test('views that refer to each other end', async () => {
  const { places } = await checkQueries({
    'a.sql': 'CREATE VIEW a AS SELECT o.fax FROM sales.orders o, b',
    'b.sql': 'CREATE VIEW b AS SELECT 1 FROM a',
  });
  expect(places).toEqual(['a.sql:1 fails']);
});

const structs = Array.from({ length: 24 }, (_, n) => `t${n + 1} AS (SELECT struct(s AS a, s AS b) s FROM t${n})`);

test.each([
  ['q.sql', `WITH t0 AS (SELECT fax s FROM sales.orders), ${structs} SELECT s FROM t24`],
  ['q.sql', 'SELECT fax FROM sales.orders;'.repeat(140_000)],
  [
    'q.ipynb',
    JSON.stringify({
      cells: [{ cell_type: 'code', source: `%sql SELECT fax FROM sales.orders${'\n'.repeat(4_000_000)}` }],
    }),
  ],
  ['q.py', `spark.table("sales.orders")\nfax = "fax"\n${'fax = fax + fax\n'.repeat(60)}`],
  [
    'q.py',
    `spark.table("sales.orders").select("fax")\n${Array.from({ length: 25 }, (_, n) => `def f${n + 1}(): return f${n}() + f${n}()\n`).join('')}f25()`,
  ],
])('%s becomes an unresolved use where it would take too much (%#)', async (file, text) => {
  const { places, notUnderstood } = await checkQueries({ [file]: text });
  expect([places, notUnderstood]).toEqual([
    [`${file}:1 mentions`.replace(':1', text.includes('fax + fax') ? ':2' : ':1')],
    [file],
  ]);
});

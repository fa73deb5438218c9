import { expect, test } from 'vitest';
import { PullRequest } from '../helpers/action.js';
import { cliJson } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = { '.spark-schema-drift.yml': 'tables: {order.json: sales.orders}\nsnapshots: tables\ntargets: [delta]' };
const order = (total, others = {}) => ({ 'order.json': objectOf({ id: STRING, total, ...others }) });
const snapshot = (type) => ({ 'tables/sales.orders.ddl': `id STRING, total ${type}` });

function verdictAfter(commits, edits, clone = (repo) => repo) {
  const repo = new Repo();
  for (const [index, files] of commits.entries()) repo.commit(index === 0 ? { ...CONFIG, ...files } : files);
  const [finding] = findingsOf(cliJson(clone(repo).write(edits).path, ['check', '--base', 'HEAD']).report);
  return finding.accepted?.by ?? finding.stopped?.[0].reason ?? 'open';
}

test.each([
  ['the snapshot has the new type', [{ ...order(LONG), ...snapshot('INT') }], order(INT), 'table'],
  [
    'another column has changed since',
    [{ ...order(LONG), ...snapshot('INT') }, order(LONG, { note: STRING })],
    order(INT, { note: STRING }),
    'table',
  ],
  [
    'a query is written for the real type',
    [
      {
        ...order(STRING),
        ...snapshot('STRUCT<net: BIGINT>'),
        'q.sql': 'select total.net, upper(total) from sales.orders',
      },
    ],
    order(objectOf({ net: LONG })),
    'table',
  ],
  ['the snapshot has the old type', [{ ...order(LONG), ...snapshot('BIGINT') }], order(INT), 'open'],
  ['it has a third type', [{ ...order(LONG), ...snapshot('STRING') }], order(INT), 'open'],
  [
    'it comes with the change',
    [{ ...order(LONG), ...snapshot('BIGINT') }],
    { ...order(INT), ...snapshot('INT') },
    'comes with this change',
  ],
  [
    'it is older than the last retyping',
    [{ ...order(INT), ...snapshot('INT') }, order(LONG)],
    order(INT),
    'committed before',
  ],
  [
    'the type changed and changed back since',
    [{ ...order(LONG), ...snapshot('INT') }, order(STRING), order(LONG)],
    order(INT),
    'committed before',
  ],
  [
    'it was saved again after the retyping',
    [{ ...order(STRING), ...snapshot('STRING') }, order(LONG), snapshot('INT')],
    order(INT),
    'table',
  ],
])('where %s', (_name, commits, edits, expected) => {
  expect(verdictAfter(commits, edits)).toContain(expected);
});

test('a shallow clone does not make an old snapshot look new', () => {
  const commits = [{ ...order(INT), ...snapshot('INT') }, order(LONG)];
  expect(verdictAfter(commits, order(INT), (repo) => repo.clone('--depth=1'))).toContain('committed before');
});

test('the CLI takes a sunset from the tip of the base branch', () => {
  const marked = (day) => order(LONG, { fax: { ...STRING, deprecated: true, 'x-sunset': day } });
  const passes = (atFork, atTip) => {
    const repo = new Repo(marked(atFork));
    repo.commitOn('change', order(LONG));
    repo.commit(marked(atTip));
    return cliJson(repo.path, ['check', '--base', 'main', '--head', 'change']).report.passed;
  };
  expect([passes('2020-01-01', '2099-01-01'), passes('2099-01-01', '2020-01-01')]).toEqual([false, true]);
});

test("the author's label approves nothing while the base's config is broken", async () => {
  const pull = await PullRequest.open(
    { '.spark-schema-drift.yml': 'approvers: [lead]\ntarget: delta', ...order(LONG) },
    { '.spark-schema-drift.yml': 'targets: [delta]', ...order(INT) },
  );
  expect((await pull.labelAs('author')).status).toBe(1);
  expect(pull.comment).toContain('The label approves nothing, because the old config is broken');
  expect((await pull.push(order(LONG)).run()).status).toBe(0);
});

test('a snapshot is no newer for having been moved', () => {
  const moved = {
    '.spark-schema-drift.yml': 'tables: {order.json: sales.orders}\nsnapshots: saved',
    'tables/sales.orders.ddl': null,
    'saved/sales.orders.ddl': 'id STRING, total BIGINT',
  };
  expect(verdictAfter([{ ...order(LONG), ...snapshot('BIGINT') }, order(STRING), moved], order(LONG))).toContain(
    'committed before',
  );
});

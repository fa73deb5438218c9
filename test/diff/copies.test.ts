// Recursion is cut by place and not by text, so a copy can have another type than its original.
import { expect, test } from 'vitest';
import { Budget } from '../../src/mapping/facts/budget.js';
import { brief, checkEdits, LONG, objectOf, STRING } from '../helpers/schemas.js';

const to = ($ref) => ({ $ref });

test('a column that turns from a recursive file to its copy is unrolled by a level', async () => {
  const node = objectOf({ name: STRING, child: to('node.json') });
  const event = (file) => ({ 'event.json': objectOf({ tree: to(file) }) });
  const files = { 'node.json': node, 'copy.json': node };
  expect(brief(await checkEdits({ ...files, ...event('node.json') }, event('copy.json')))).toEqual([
    'event.json left-fallback tree.child',
  ]);
  expect(brief(await checkEdits({ ...files, ...event('copy.json') }, event('node.json')))).toEqual([
    'event.json became-fallback tree.child',
  ]);
});

test.each([
  ['at once', to('1-0-0.json'), 'link'],
  ['further down', objectOf({ parent: to('1-0-0.json') }), 'link.parent'],
  ['through a shared file', to('shared.json'), 'link.back'],
])('a new version that still refers to the last one %s is unrolled by a level', async (_where, link, column) => {
  const version = objectOf({ name: STRING, link });
  const files = { '1-0-0.json': version, 'shared.json': objectOf({ back: to('1-0-0.json') }) };
  expect(brief(await checkEdits(files, { '1-0-1.json': version }))).toEqual([`1-0-1.json left-fallback ${column}`]);
});

async function stepsOf(files, edits) {
  const { spend } = Budget.prototype;
  let steps = 0;
  Budget.prototype.spend = function (count) {
    steps += count;
    spend.call(this, count);
  };
  const report = await checkEdits(files, edits).finally(() => Object.assign(Budget.prototype, { spend }));
  expect(report.errors).toEqual([]);
  return steps;
}

const keyed = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, entry(index)]));

test('a library is not mapped for a schema that only moves within its file', async () => {
  const size = 500;
  const library = {
    ...STRING,
    $defs: keyed(size, (index) => objectOf({ next: to(`#/$defs/k${(index + 1) % size}`) })),
  };
  const schema = objectOf({ head: to('library.json#/$defs/k0') });
  const catalog = (...streams) => ({ 'catalog.json': { streams: [...streams, { stream: 'big', schema }] } });
  const first = { stream: 'first', schema: objectOf({ n: LONG }) };
  expect(await stepsOf({ 'library.json': library, ...catalog() }, catalog(first))).toBeLessThan(size);
});

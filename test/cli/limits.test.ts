import { expect, test } from 'vitest';
import { cli, cliJson } from '../helpers/cli.js';
import {
  cyclicDefinitions,
  doublingBranches,
  doublingRefs,
  HARD_INPUTS,
  loopingAllOfs,
  subtypes,
} from '../helpers/hard-inputs.mjs';
import { linkTo, Repo } from '../helpers/repository.js';
import { findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=512' };

test.each(HARD_INPUTS)('$name is refused clearly', ({ file, text, command, message }) => {
  const repo = new Repo({ 'README.md': 'Hello' }).write({ [file]: text() });
  const { status, stderr } = cli(repo.path, [command, file], SMALL_HEAP);
  expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^error: ${file}:\\d+: .*${message}.*\n$`))]);
});

test('a symlink loop is refused', () => {
  const repo = new Repo({ 'README.md': 'Hello' });
  repo.write({
    'order.json': objectOf({ a: { $ref: 'a.json' } }),
    'a.json': linkTo('b.json'),
    'b.json': linkTo('a.json'),
  });
  for (const args of [['check'], ['map', 'order.json']]) {
    expect(cli(repo.path, args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.json:1: symlink loop'),
    });
  }
});

test('a huge file that is no schema is passed over', () => {
  const repo = new Repo({ 'README.md': 'Hello' });
  repo.commitOn('feature', { 'data.json': `[${'{"type":"click"},'.repeat(1_100_000)}0]` });
  expect(cliJson(repo.path, ['check', '--head', 'feature'], SMALL_HEAP)).toMatchObject({
    status: 0,
    report: { schemas: [] },
  });
});

test.each([
  ['$refs that double 40 times', doublingRefs],
  ['4 MB of definitions in cycles', cyclicDefinitions],
])('%s are compared without being expanded', (_name, schemaWith) => {
  const repo = new Repo({ 'a.json': schemaWith(LONG) }).write({ 'a.json': schemaWith(INT) });
  const findings = findingsOf(cliJson(repo.path, ['check'], SMALL_HEAP).report);
  expect(findings.map(({ rule }) => rule)).toEqual(Array(50).fill('type-narrowed'));
  expect(findings.at(-1).more).toBe(true);
  repo.write({ 'a.json': `${schemaWith(LONG)}\n` });
  expect(cliJson(repo.path, ['check'], SMALL_HEAP)).toMatchObject({
    status: 0,
    report: { schemas: [{ findings: [] }] },
  });
});

test('branches that lead to one definition 40 times over are one column', () => {
  const repo = new Repo({ 'a.json': doublingBranches(LONG) }).write({ 'a.json': doublingBranches(INT) });
  expect(findingsOf(cliJson(repo.path, ['check'], SMALL_HEAP).report)).toMatchObject([
    { column: `root${'.a'.repeat(40)}` },
  ]);
});

test.each([
  ['allOfs that loop and double 40 times', loopingAllOfs, 'root.leaf'],
  ['300 subtypes that refer back to their union', (leaf) => subtypes(300, leaf), 'root.n7'],
])('%s get an answer', (_name, schemaWith, column) => {
  const repo = new Repo({ 'a.json': schemaWith(LONG) }).write({ 'a.json': schemaWith(INT) });
  expect(findingsOf(cliJson(repo.path, ['check'], SMALL_HEAP).report)).toMatchObject([
    { rule: 'type-narrowed', column },
  ]);
});

test('a schema that is past its budget does not stop the others', () => {
  const { text } = HARD_INPUTS.find(({ message }) => message.startsWith('combine'));
  const repo = new Repo({ 'z.json': objectOf({ n: LONG }) }).write({
    'a.json': text(),
    'z.json': objectOf({ n: INT }),
  });
  expect(cliJson(repo.path, ['check'], SMALL_HEAP).report).toMatchObject({
    errors: [{ file: 'a.json' }],
    schemas: [{ file: 'z.json', findings: [{ rule: 'type-narrowed' }] }],
  });
});

test('a schema that is too deep for its meta-schema is refused by name', () => {
  const deep = `${'{"items":'.repeat(998)}{"prefixItems":true}${'}'.repeat(998)}`;
  const { status, stderr } = cli(new Repo({ 'README.md': 'Hello' }).write({ 'a.json': deep }).path, [
    'check',
    'a.json',
  ]);
  expect([status, stderr]).toEqual([2, 'error: a.json:1: nested too deeply to be validated as 2020-12\n']);
});

test('a slow pattern and a vast exponent cost nothing', () => {
  const slow = { ...STRING, pattern: '^(x+x+)+y$', minLength: 150 };
  const repo = new Repo({ 'a.json': objectOf({ s: slow, n: LONG }) });
  repo.write({
    'a.json': '{"properties": {"s": {"type": "boolean"}, "n": {"type": "integer", "maximum": 1e999999999}}}',
  });
  expect(findingsOf(cliJson(repo.path, ['check'], SMALL_HEAP).report)).toMatchObject([
    { rule: 'type-changed', example: null },
    { rule: 'integer-overflow' },
  ]);
});

test('400 levels of objects are within the limit', () => {
  const nested = (leaf) => '{"properties":{"a":'.repeat(400) + JSON.stringify(leaf) + '}}'.repeat(400);
  const repo = new Repo({ 'a.json': nested(LONG) }).write({ 'a.json': nested(INT) });
  expect(cli(repo.path, ['check', '--format', 'markdown']).status).toBe(1);
  expect(cli(repo.path, ['map', 'a.json', '--format', 'json']).status).toBe(0);
});

test.each([1, 900])('an untouched default of 300,000 numbers, %i levels deep, is no burden', (depth) => {
  const numbers = `${'['.repeat(depth)}${Array(300_000).fill(1)}${']'.repeat(depth)}`;
  const schemaWith = (n) =>
    `{"properties": {"k": {"type": "array", "default": ${numbers}}, "n": ${JSON.stringify(n)}}}`;
  const repo = new Repo({ 'a.schema.json': schemaWith(LONG) }).write({ 'a.schema.json': schemaWith(INT) });
  expect(findingsOf(cliJson(repo.path, ['check'], SMALL_HEAP).report)).toMatchObject([
    { rule: 'type-narrowed', column: 'n' },
  ]);
});

import { expect, test } from 'vitest';
import { list } from '../../../src/index.js';
import { cli, cliJson } from '../../helpers/cli.js';
import { Repo, scratchFolder, writeFiles } from '../../helpers/repository.js';
import { INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const bundle = (n) => ({ $defs: { Order: objectOf({ n }), User: objectOf({ email: STRING }) } });

test('list says what it finds, why, and what it cannot see', async () => {
  const repo = new Repo({
    'order.json': objectOf({ item: { $ref: 'lib.json#/$defs/Item' }, far: { $ref: 'https://example.com/far' } }),
    'lib.json': { $defs: { Item: objectOf({ n: LONG }) } },
    'models.json': bundle({ type: 'int' }),
    'envelope.schema.json': { type: 'array', items: [STRING] },
    'template.schema.json': '{\n%%HEAD%% }',
    'api.yaml': 'openapi: 3.1.0\ncomponents: {schemas: {A: {type: object}}}',
    'old/a.json': objectOf({ n: LONG }),
    'data.json': { type: 'click' },
    '.spark-schema-drift.yml': 'exclude: [old]',
  });
  const { status, report } = cliJson(repo.path, ['list']);
  expect([status, report]).toEqual([0, await list({ cwd: repo.path })]);
  expect(report.schemas).toMatchObject([
    { file: 'envelope.schema.json', reason: expect.stringContaining('.schema.'), blindSpots: [{ kind: 'no-columns' }] },
    { file: 'models.json', pointer: '/$defs/Order', blindSpots: [{ kind: 'flaw', line: 7 }] },
    { file: 'models.json', pointer: '/$defs/User', blindSpots: [] },
    { file: 'order.json', blindSpots: [{ kind: 'ref-unresolved', line: 8 }] },
  ]);
  expect(report.passedOver.map(({ file, kind }) => `${file} ${kind}`).sort()).toEqual([
    'api.yaml openapi',
    'lib.json library',
    'old/a.json excluded',
    'template.schema.json unreadable',
  ]);
  expect(cli(repo.path, ['list']).stdout).toMatch(/ {2}models\.json#\/\$defs\/User\n.*4 schemas, 3 with blind spots/s);
});

test('no schema found is not the same as none changed', () => {
  const repo = new Repo({ 'data.json': { a: 1 } });
  for (const command of ['list', 'check']) expect(cli(repo.path, [command]).stdout).toContain('No schema was found');
  repo.commit({ 'order.json': objectOf({ n: LONG }) });
  expect(cli(repo.path, ['check']).stdout).toContain('No schema changed');
});

test('a named file that describes nothing is not counted as compared', () => {
  const repo = new Repo({ 'registry.json': { all: { a: objectOf({ n: LONG }) } } }).write({
    'registry.json': { all: {} },
  });
  const { stdout } = cli(repo.path, ['check', 'registry.json']);
  expect(stdout).toContain('`registry.json` describes nothing');
  expect(stdout).not.toContain('schema compared');
  expect(cli(repo.path, ['check', 'registry.json#/all/*']).status).toBe(1);
});

test('map and diff take a pointer or a name', () => {
  const cwd = writeFiles(scratchFolder(), {
    'a.json': bundle(LONG),
    'b.json': bundle(INT),
    'c.json': objectOf({ n: INT }),
  });
  for (const address of ['a.json#/$defs/Order', 'a.json#Order'])
    expect(cli(cwd, ['map', address, '--format', 'ddl']).stdout).toBe('n BIGINT\n');
  expect(cli(cwd, ['map', 'a.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`#Order` or `#User`'),
  });
  const statusOf = (...files) => cli(cwd, ['diff', ...files]).status;
  expect(statusOf('a.json', 'b.json')).toBe(1);
  expect(statusOf('a.json#User', 'b.json#User')).toBe(0);
  expect(statusOf('a.json#/$defs/Order', 'c.json')).toBe(1);
  expect(statusOf('a.json#/$defs/Oder', 'b.json#/$defs/Oder')).toBe(2);
});

test('a mistyped name is an error, not a pass', () => {
  const bundle = (a) => ({ $defs: { Order: { type: 'object', properties: { a: { type: a } } } } });
  const { path } = new Repo({ 'm.json': bundle('string') }).write({ 'm.json': bundle('integer') });
  expect(['m.json#Ordr', 'm.json#Order'].map((name) => cli(path, ['check', name]).status)).toEqual([2, 1]);
});

test('list has each schema once where two entries take one file', () => {
  const repo = new Repo({ 'models.json': { $defs: { ...bundle(LONG).$defs, Id: STRING } } });
  const names = (...args) => cliJson(repo.path, ['list', ...args]).report.schemas.map(({ name }) => name);
  expect(names('models.json', 'models.json#*')).toEqual(['Order', 'User', 'Id']);
  expect(names('models.json#User')).toEqual(['User']);
});

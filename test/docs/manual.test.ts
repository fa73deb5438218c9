import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { Ajv } from 'ajv';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { CONFIG_SCHEMA } from '../../src/project/config/config.js';
import { LIMITS } from '../../src/support/limits.js';
import { CLI, cli, ROOT } from '../helpers/cli.js';
import { CLEAN_ENV, linkTo, Repo, scratchFolder, writeFiles } from '../helpers/repository.js';
import { INT, LONG, objectOf } from '../helpers/schemas.js';
import { manifest } from './tables.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const blocksIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, body]) => body);
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...['docs', 'docs/guides', 'docs/reference'].flatMap((folder) => filesIn(folder, '.md')),
];

test("the README's commands work in a clone where nothing is installed", () => {
  const clone = scratchFolder();
  for (const folder of ['dist', 'examples']) cpSync(join(ROOT, folder), join(clone, folder), { recursive: true });
  const commands = blocksIn('README.md', 'sh').flatMap((block) => block.trim().split('\n'));
  const run = (command) => spawnSync('sh', ['-c', command], { cwd: clone, env: CLEAN_ENV, encoding: 'utf8' });
  // The one that is left out is running this test.
  expect(commands.filter((command) => command !== 'npm ci && npm test').map(run)).toMatchObject([
    { status: 1, stdout: expect.stringMatching(/2 breaking Spark type changes.*`maximum: 1000000` added/s) },
  ]);
});

// GitHub's own parser.
const errorsOf = (parse, content) =>
  parse({ name: 'file.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();

const WORKFLOWS = [
  ...[...filesIn('.github/workflows', '.yml'), ...filesIn('examples/workflows', '.yml')].map((file) => [
    file,
    read(file),
  ]),
  ...PAGES.flatMap((page) =>
    blocksIn(page, 'yaml')
      .filter((block) => block.includes('\njobs:'))
      .map((block) => [page, block]),
  ),
];

test.each(WORKFLOWS)('a workflow in %s is valid, and gives only inputs that exist', (_file, text) => {
  expect(errorsOf(parseWorkflow, text)).toEqual([]);
  const ourSteps = Object.values(load(text).jobs).flatMap(({ steps }) =>
    steps.filter(({ uses }) => /^(\.\/|OWNER\/)/.test(uses)),
  );
  expect(Object.keys(manifest.inputs)).toEqual(
    expect.arrayContaining(ourSteps.flatMap((step) => Object.keys(step.with ?? {}))),
  );
});

test('action.yml is valid', () => {
  expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
  expect(errorsOf(parseAction, read('action.yml').replace('main:', 'mian:'))).not.toEqual([]);
});

test("the manual's config is read, and fits the published schema", () => {
  const [config] = blocksIn('docs/reference/configuration.md', 'yaml');
  const validate = new Ajv({ validateFormats: false }).compile(CONFIG_SCHEMA);
  expect([validate(load(config)), validate({ target: 'delta' })]).toEqual([true, false]);
  expect(cli(new Repo({ '.spark-schema-drift.yml': config, 'schemas/a.json': {} }).path, ['check']).status).toBe(0);
});

test("the manual's library example runs", () => {
  const cwd = writeFiles(scratchFolder(), {
    'use.mjs': blocksIn('docs/reference/cli-and-library.md', 'js')[0],
    'node_modules/spark-schema-drift': linkTo(ROOT),
  });
  expect(spawnSync(process.execPath, ['use.mjs'], { cwd, encoding: 'utf8' }).stdout).toMatch(
    /^total INT\n.*1 breaking Spark type change/s,
  );
});

test("the manual's pre-commit hook stops a break", () => {
  const repo = new Repo({ 'a.json': objectOf({ n: LONG }) });
  repo.write({
    '.git/hooks/pre-commit': blocksIn('docs/guides/other-ci.md', 'sh')[0].replace('spark-schema-drift', CLI),
  });
  spawnSync('chmod', ['+x', join(repo.path, '.git/hooks/pre-commit')]);
  expect(() => repo.commit({ 'a.json': objectOf({ n: INT }) })).toThrow(/LongType → IntegerType/);
  expect(repo.commit({ 'a.json': objectOf({ n: LONG, m: LONG }) })).toMatch(/^[\da-f]{40}$/);
});

test('the manual states each limit', () => {
  const figures = Object.values({
    ...LIMITS,
    fileBytes: LIMITS.fileBytes / 2 ** 20,
    queryBytes: LIMITS.queryBytes / 2 ** 20,
  }).map((limit) => limit.toLocaleString('en'));
  expect(read('docs/reference/limits.md').match(/\d+(,\d+)*/g)).toEqual(expect.arrayContaining(figures));
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const isBroken = ([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  };
  expect(
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(isBroken).map(([link]) => link),
  ).toEqual([]);
});

test.each(['tutorial', 'kafka-delta-dbt'])('the commands of the guide %s print what it shows', (guide) => {
  const bin = writeFiles(scratchFolder(), { 'spark-schema-drift': linkTo(CLI) });
  const blocks = [...read(`docs/guides/${guide}.md`).matchAll(/^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms)];
  // A check that fails is part of the story. Any other command that fails ends it.

  const script = ['set -e', ...blocks.map(([, commands]) => `${commands}echo NEXT`)]
    .join('\n')
    .replace(/^spark-schema-drift .*/gm, '$& || test $? = 1');
  const env = { ...CLEAN_ENV, PATH: `${bin}:${CLEAN_ENV.PATH}`, TMPDIR: scratchFolder() };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script], { cwd: ROOT, env, encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, '']);
  for (const [index, [, , shown = '']] of blocks.entries())
    for (const line of shown.split('\n')) expect(stdout.split('NEXT')[index]).toContain(line);
});

test('the PySpark that saves snapshots is the file that the engine suite runs', () => {
  expect(blocksIn('docs/guides/match-your-tables.md', 'python')[0]).toBe(read('examples/save_snapshots.py'));
});

test("the GitLab job finds a break in a checkout of only the merge request's commit", () => {
  const origin = new Repo({ 'a.json': objectOf({ n: LONG }), '.spark-schema-drift.yml': 'schemas: ["**/*.json"]' });
  const { path } = origin.checkout(origin.commitOn('feature', { 'a.json': objectOf({ n: INT }) }));
  const job = load(blocksIn('docs/guides/other-ci.md', 'yaml')[0]).schemas;
  const run = (variables) => [
    spawnSync('sh', ['-c', job.script.at(-1)], {
      cwd: path,
      env: { ...CLEAN_ENV, CI: 'true', drift: ROOT, ...variables },
    }).status,
    JSON.parse(readFileSync(join(path, job.artifacts.reports.codequality), 'utf8')).length,
  ];
  expect([run({ CI_MERGE_REQUEST_DIFF_BASE_SHA: origin.git('rev-parse', 'main') }), run({})]).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test("the GitLab job does not blame a merge request for its target's break, in a merged-results pipeline", () => {
  const origin = new Repo({ 'a.json': objectOf({ n: LONG }), '.spark-schema-drift.yml': 'schemas: [a.json]' });
  const fork = origin.git('rev-parse', 'main');
  origin.commitOn('feature', { 'notes.txt': 'Nothing breaks.' });
  const target = origin.commit({ 'a.json': objectOf({ n: INT }) });
  const { path } = origin.checkout(origin.testMerge('feature'));
  const { script } = load(blocksIn('docs/guides/other-ci.md', 'yaml')[0]).schemas;
  const run = (variables) =>
    spawnSync('sh', ['-c', script.at(-1)], {
      cwd: path,
      env: { ...CLEAN_ENV, drift: ROOT, CI_MERGE_REQUEST_DIFF_BASE_SHA: fork, ...variables },
      encoding: 'utf8',
    });
  expect([
    run({ CI_MERGE_REQUEST_TARGET_BRANCH_SHA: target }),
    run({ CI_MERGE_REQUEST_TARGET_BRANCH_SHA: '' }),
  ]).toMatchObject([
    { status: 0, stderr: '' },
    { status: 1, stderr: expect.stringContaining('LongType → IntegerType') },
  ]);
});

test("the manual's config for Kafka Connect sizes a decimal", () => {
  const decimal = (parameters) => ({
    type: 'number',
    title: 'org.apache.kafka.connect.data.Decimal',
    'connect.type': 'bytes',
    'connect.parameters': parameters,
  });
  const { path } = new Repo({
    '.spark-schema-drift.yml': blocksIn('docs/reference/loaders.md', 'yaml').at(-1),
    'a.json': objectOf({ a: decimal({ scale: '4', 'connect.decimal.precision': '10' }), b: decimal({ scale: '2' }) }),
  });
  expect(cli(path, ['map', 'a.json']).stdout).toMatch(/a: decimal\(10,4\).*b: decimal\(38,2\)/s);
});

test('the version is the same everywhere', () => {
  const { version } = JSON.parse(read('package.json'));
  expect([cli(ROOT, ['--version']).stdout.trim(), /^## \[(.*)\]/m.exec(read('CHANGELOG.md'))[1]]).toEqual([
    version,
    version,
  ]);
});

test('each file that the guides for contributors name is there', () => {
  const paths = ['CONTRIBUTING.md', 'docs/architecture.md'].flatMap((page) =>
    read(page).match(/(?<=`)[\w.-]+\/[\w./-]*(?=`)/g),
  );
  expect(paths.filter((path) => !['.', 'src'].some((folder) => existsSync(join(ROOT, folder, path))))).toEqual([]);
});

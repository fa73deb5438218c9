// Measures the built CLI. docs/reference/evidence.md has the figures.
// usage: npm run bench [-- DIR...]    Each DIR holds real schemas: `.json` files, Iglu-style version files,
// or one commit in the folders `before` and `after`.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { cyclicDefinitions, HARD_INPUTS, subtypes } from '../helpers/hard-inputs.mjs';
import {
  eventSchema,
  hubOfDefinitions,
  makeNamesakes,
  makeQueries,
  makeRealCommit,
  makeRealRepository,
  makeRepository,
  makeSharedTable,
  makeTables,
  makeWideTable,
} from './bench-fixtures.mjs';
import { peakMebibytes, timeOnce, timeSideBySide } from './bench-runner.mjs';

const root = resolve(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'bench-'));
const BARE_NODE = { args: ['-e', '0'] };
const RIVAL = join(root, 'node_modules/.bin/json-schema-diff');
const RIVAL_TIMEOUT_MS = 5000;

const cli = (cwd, ...args) => ({ args: [join(root, 'dist/cli/index.js'), ...args], cwd, status: [1] });
const inSmallHeap = (command) => ({ ...command, env: { NODE_OPTIONS: '--max-old-space-size=512' } });
const ms = (time) => `${Math.round(time)} ms`;

function fileWith(name, text) {
  writeFileSync(join(scratch, name), text);
  return name;
}

function report(work, measured) {
  console.log(`| ${work} | ${measured} |`);
}

async function against(yardstick, name, work, command, rounds = 15) {
  const [base, time] = await timeSideBySide([yardstick, command], rounds);
  report(work, `${ms(time)}, ${(time / base).toFixed(1)} × ${name} (${ms(base)})`);
}

async function tenfold(work, small, large) {
  const [smallTime, largeTime] = await timeSideBySide([small, large], 3);
  const [time, memory] = [
    largeTime / smallTime,
    (await peakMebibytes(large, scratch)) / (await peakMebibytes(small, scratch)),
  ];
  report(work, `${time.toFixed(1)} × the time, ${memory.toFixed(1)} × the memory`);
}

const reading = ({ folder }, ...args) => ({
  args: [join(import.meta.dirname, 'read-blobs.cjs'), ...args],
  cwd: folder,
});
const check = ({ folder }, prints, ...args) => ({ ...cli(folder, 'check', ...args), prints });

async function reportPeak(command) {
  report('Its peak memory', `${Math.round(await peakMebibytes(command, scratch))} MiB`);
}

async function realCommit(source, index) {
  const repository = makeRealCommit(join(scratch, `commit${index}`), source);
  const command = { ...check(repository, ' compared: ', '--base', 'main', '--head', 'one'), status: [0, 1] };
  const work = `One real commit of ${basename(source)}`;
  await against(reading(repository, 'parse', 'main', 'one'), 'reading and parsing both sides', work, command, 7);
}

async function realSchemas(source, index) {
  if (existsSync(join(source, 'before'))) return realCommit(source, index);
  const steps = versionSteps(source);
  if (steps.length > 0)
    return besideRival(`\`diff\` beside json-schema-diff, on ${steps.length} real version steps`, steps, 1);
  const repository = makeRealRepository(join(scratch, `real${index}`), source);
  const command = check(repository, 'Failed. ', '--base', 'main', '--head', 'one');
  const work = `${repository.count} real schemas, one root property retyped in each`;
  await against(reading(repository, 'parse', 'main', 'one'), 'reading and parsing both sides', work, command, 7);
  await reportPeak(command);
}

function versionSteps(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\/\d+-\d+-\d+$/.test(file));
  const sorted = files.map((file) => join(folder, file)).sort(new Intl.Collator('en', { numeric: true }).compare);
  const steps = sorted.flatMap((file, index) =>
    index > 0 && dirname(sorted[index - 1]) === dirname(file) ? [[sorted[index - 1], file]] : [],
  );
  // json-schema-diff would download what a remote $ref names.
  return steps.filter((pair) => pair.every((file) => !/"\$ref"\s*:\s*"[^#]/.test(readFileSync(file, 'utf8'))));
}

async function besideRival(work, pairs, rounds) {
  const ratios = [];
  for (const pair of pairs) {
    const [ours, theirs] = [
      { ...cli(scratch, 'diff', ...pair), status: [0, 1] },
      { args: [RIVAL, ...pair], cwd: scratch, status: [0, 1], timeout: RIVAL_TIMEOUT_MS },
    ];
    const isHopeless = (await timeOnce(theirs)) >= RIVAL_TIMEOUT_MS;
    const [ourTime, theirTime = RIVAL_TIMEOUT_MS] = await timeSideBySide(isHopeless ? [ours] : [ours, theirs], rounds);
    ratios.push(ourTime / theirTime);
  }
  const faster = ratios.filter((ratio) => ratio < 1).length;
  report(work, `faster on ${faster} of ${pairs.length}; at worst ${Math.max(...ratios).toFixed(2)} × its time`);
}

async function hardInputs() {
  const { folder } = makeRepository(join(scratch, 'hard'), 1, {});

  const times = [];
  for (const { name, file, command, text } of HARD_INPUTS) {
    writeFileSync(join(folder, file), text());
    times.push([(await timeSideBySide([inSmallHeap({ ...cli(folder, command, file), status: [2] })], 3))[0], name]);
    rmSync(join(folder, file));
  }
  const [slowest, name] = times.toSorted(([first], [second]) => second - first)[0];
  report(`The slowest of ${times.length} refusals past a limit (${name})`, ms(slowest));
  const pair = [{ type: 'integer' }, { type: 'boolean' }].map((leaf, index) =>
    fileWith(`cyclic${index}.json`, cyclicDefinitions(leaf)),
  );
  report(
    '`diff` of 4 MB with 500 definitions in cycles',
    ms((await timeSideBySide([inSmallHeap(cli(scratch, 'diff', ...pair))], 3))[0]),
  );
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n\n| Work | Measured |\n|---|---|`,
  );
  const [modest, tenth, large] = [660, 1000, 10_000].map((count) =>
    makeRepository(join(scratch, `r${count}`), count, { isSharing: count > 660 }),
  );
  const allChanged = (repository) => check(repository, '001 breaking', '--base', 'main', '--head', 'all');
  const pairOf = (fields) =>
    [false, true].map((isNarrowed) => fileWith(`${fields}-${isNarrowed}.json`, eventSchema(0, { fields, isNarrowed })));
  const againstNode = (...args) => against(BARE_NODE, '`node -e 0`', ...args);
  const folders = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
  for (const [index, folder] of folders.entries()) await realSchemas(folder, index);
  for (const [work, command] of [
    ['`check`, 1 changed schema among 10,000 that share a `$ref`', check(large, ' 1 breaking')],
    ['The same when it is named `a.json`', check(large, ' 1 breaking', '--base', 'main', '--head', 'short')],
    ['The same when another schema refers to it', check(large, ' 2 breaking', '--base', 'main', '--head', 'referred')],
  ])
    await against(reading(large, 'read', 'one'), "reading the head's blobs", work, command);
  await againstNode('`check`, 1 changed schema among 660', check(modest, ' 1 breaking'), 31);
  const failing = (repository) => check(repository, '"effect": "fails"', '--format', 'json');
  for (const [index, [work, count, options]] of [
    ['`check`, 1 break with 5,000 query files, 50 of which read the table', 5000, {}],
    ['The same beside 50,000 other text files', 5000, { others: 50_000 }],
    ['The same with 2,000 PySpark jobs, 50 of which read the table', 2000, { isPython: true }],
  ].entries()) {
    const queries = makeQueries(join(scratch, `queries${index}`), count, options);
    await against(reading(queries, 'read', 'one'), "reading the head's blobs", work, failing(queries), 7);
  }
  await tenfold(
    '10,000 readers, each with a line in CODEOWNERS, against 1,000',
    ...[1000, 10_000].map((count) =>
      failing(makeQueries(join(scratch, `owned${count}`), count, { readers: count, hasOwners: true })),
    ),
  );
  const union = [{ type: 'integer' }, { type: 'boolean' }].map((leaf, side) =>
    fileWith(`union${side}.json`, subtypes(300, leaf)),
  );
  await againstNode('`diff` of 300 subtypes that refer back to their union', {
    ...cli(scratch, 'diff', ...union),
    prints: ' 1 breaking',
  });
  const bothSides = reading(large, 'parse', 'main', 'all');
  await against(
    bothSides,
    'reading and parsing both sides',
    'All 10,000 changed, each with a break',
    allChanged(large),
    5,
  );
  await reportPeak(allChanged(large));
  await tenfold('10,000 changed schemas against 1,000', allChanged(tenth), allChanged(large));
  const withMigrations = (repository) => ({
    ...allChanged(repository),
    args: [...allChanged(repository).args, '--target', 'delta'],
  });
  await tenfold('The same with a Delta migration for each', withMigrations(tenth), withMigrations(large));
  await tenfold(
    '50,000 fields in one schema against 5,000',
    ...[5000, 50_000].map((fields) => cli(scratch, 'diff', ...pairOf(fields))),
  );
  for (const [work, make, size, command] of [
    ['`verify` of 2,000 tables against 200', makeTables, 200, ({ folder }) => cli(folder, 'verify')],
    [
      '3,000 schemas of one table, each losing a field, against 300',
      makeSharedTable,
      300,
      (each) => check(each, 'Failed. '),
    ],
    [
      '20,000 columns with a snapshot twice as wide against 2,000',
      makeWideTable,
      2000,
      (each) => check(each, 'Failed. '),
    ],
  ])
    await tenfold(
      work,
      ...[size, 10 * size].map((count) => inSmallHeap(command(make(join(scratch, `${make.name}${count}`), count)))),
    );
  const passing = (command) => ({ ...command, status: [0] });
  const hubs = [300, 3000].map((count) =>
    ['old', 'new'].map((text) => fileWith(`hub${count}-${text}.json`, hubOfDefinitions(count, text))),
  );
  await tenfold(
    'A description edit among 3,000 definitions around a hub against 300',
    ...hubs.map((pair) => ({ ...passing(cli(scratch, 'diff', ...pair)), prints: 'bump: patch' })),
  );
  const namesakes = [3000, 30_000].map((count) => makeNamesakes(join(scratch, `n${count}`), count));
  for (const [work, head, prints] of [
    ['Moving 30,000 files of one name and `$id` against 3,000', 'one', ' 0 warning'],
    ['30,000 waivers against 3,000', 'waived', ',000 accepted'],
  ])
    await tenfold(work, ...namesakes.map((each) => passing(check(each, prints, '--base', 'main', '--head', head))));
  await besideRival('`diff` beside json-schema-diff, on 2, 12 and 100 fields', [2, 12, 100].map(pairOf), 9);
  await hardInputs();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

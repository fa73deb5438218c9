// Measures the built CLI and Action against the goals in docs/limits-and-speed.md.
// usage: npm run bench [-- DIR]    DIR holds Iglu-style version files, whose steps are also timed against json-schema-diff.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { cyclicDefinitions, HARD_INPUTS } from '../support/hard-inputs.mjs';
import { eventSchema, makeRepository } from './bench-fixtures.mjs';
import { peakMebibytes, timeOnce, timeSideBySide } from './bench-runner.mjs';

const root = resolve(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'bench-'));
const BARE_NODE = { args: ['-e', '0'] };
const RIVAL = join(root, 'node_modules/.bin/json-schema-diff');
const RIVAL_TIMEOUT_MS = 5000;

const cli = (cwd, ...args) => ({ args: [join(root, 'dist/cli/index.js'), ...args], cwd, status: [1] });
const ms = (time) => `${Math.round(time)} ms`;

function fileWith(name, text) {
  writeFileSync(join(scratch, name), text);
  return name;
}

function report(work, measured, goal, isMet) {
  const verdict = isMet ? 'met' : '**missed**';
  console.log(`| ${work} | ${measured} | ${goal ?? 'none'} | ${goal ? verdict : ''} |`);
}

async function against(yardstick, name, work, command, goal, rounds = 101) {
  const [base, time] = await timeSideBySide([yardstick, command], rounds);
  report(
    work,
    `${ms(time)}, ${(time / base).toFixed(1)} × ${name} (${ms(base)})`,
    goal && `${goal} ×`,
    time / base <= goal,
  );
}

async function tenfold(work, small, large) {
  const [smallTime, largeTime] = await timeSideBySide([small, large], 5);
  const [time, memory] = [
    largeTime / smallTime,
    (await peakMebibytes(large, scratch)) / (await peakMebibytes(small, scratch)),
  ];
  report(
    work,
    `${time.toFixed(1)} × the time, ${memory.toFixed(1)} × the memory`,
    '12 ×',
    Math.max(time, memory) <= 12,
  );
}

async function actionWithoutSchemas({ folder, git }) {
  const server = createServer((_request, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('[]'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const payload = { action: 'opened', pull_request: { number: 7, head: { sha: git(['rev-parse', 'none']) } } };
  const env = {
    'INPUT_GITHUB-TOKEN': 'bench',
    GITHUB_API_URL: url,
    GITHUB_GRAPHQL_URL: `${url}/graphql`,
    GITHUB_SERVER_URL: url,
    GITHUB_REPOSITORY: 'acme/events',
    GITHUB_WORKSPACE: folder,
    GITHUB_SHA: git(['rev-parse', 'none-merged']),
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: join(scratch, fileWith('event', JSON.stringify(payload))),
    GITHUB_OUTPUT: join(scratch, fileWith('output', '')),
    GITHUB_STEP_SUMMARY: join(scratch, fileWith('summary', '')),
    RUNNER_TEMP: scratch,
  };
  await against(
    BARE_NODE,
    '`node -e 0`',
    'The Action on a pull request with no schema change',
    { args: [join(root, 'dist/index.js')], cwd: folder, env, prints: 'No schema changed' },
    4,
  );
  server.close();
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
  report(
    work,
    `faster on ${faster} of ${pairs.length}; at worst ${Math.max(...ratios).toFixed(2)} × its time`,
    'faster on each',
    faster === pairs.length,
  );
}

async function hardInputs() {
  const { folder } = makeRepository(join(scratch, 'hard'), 1, {});
  const small = (command) => ({ ...command, env: { NODE_OPTIONS: '--max-old-space-size=512' } });
  const times = [];
  for (const { name, file, command, text } of HARD_INPUTS) {
    writeFileSync(join(folder, file), text());
    times.push([(await timeSideBySide([small({ ...cli(folder, command, file), status: [2] })], 3))[0], name]);
    rmSync(join(folder, file));
  }
  const [slowest, name] = times.toSorted(([first], [second]) => second - first)[0];
  report(`The slowest of ${times.length} refusals past a limit (${name})`, ms(slowest), '2 s', slowest <= 2000);
  const pair = [{ type: 'integer' }, { type: 'boolean' }].map((leaf, index) =>
    fileWith(`cyclic${index}.json`, cyclicDefinitions(leaf)),
  );
  report(
    '`diff` of 4 MB with 500 definitions in cycles',
    ms((await timeSideBySide([small(cli(scratch, 'diff', ...pair))], 3))[0]),
    'works',
    true,
  );
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n\n| Work | Measured | Goal | |\n|---|---|---|---|`,
  );
  const [modest, tenth, large] = [660, 1000, 10_000].map((count) =>
    makeRepository(join(scratch, `r${count}`), count, { isSharing: count > 660 }),
  );
  const check = ({ folder }, prints, ...args) => ({ ...cli(folder, 'check', ...args), prints });
  const allChanged = (repository) => check(repository, '001 breaking', '--base', 'main', '--head', 'all');
  const pairOf = (fields) =>
    [false, true].map((isNarrowed) => fileWith(`${fields}-${isNarrowed}.json`, eventSchema(0, { fields, isNarrowed })));
  const againstNode = (...args) => against(BARE_NODE, '`node -e 0`', ...args);
  const oneChanged = check(modest, ' 1 breaking');
  const cached = { ...oneChanged, env: { CI: '', XDG_CACHE_HOME: scratch } };
  await againstNode('`check`, 1 changed schema among 660, with its code cached', cached, 3.5);
  await againstNode('The same with no cache', oneChanged, 3.5);
  await againstNode('The same among 10,000 that share a `$ref`', check(large, ' 1 breaking'), 8);
  const referred = check(large, ' 2 breaking', '--base', 'main', '--head', 'referred');
  await againstNode('The same when another schema refers to it', referred, undefined, 9);
  await actionWithoutSchemas(modest);
  const readBothSides = { args: [join(import.meta.dirname, 'read-both-sides.cjs'), 'main', 'all'], cwd: large.folder };
  await against(readBothSides, 'reading and parsing', 'All 10,000 changed, each with a break', allChanged(large), 5, 9);
  const peak = await peakMebibytes(allChanged(large), scratch);
  report('Its peak memory', `${Math.round(peak)} MiB`, '1 GiB', peak < 1024);
  await tenfold('10,000 changed schemas against 1,000', allChanged(tenth), allChanged(large));
  await tenfold(
    '50,000 fields in one schema against 5,000',
    ...[5000, 50_000].map((fields) => cli(scratch, 'diff', ...pairOf(fields))),
  );
  await besideRival('`diff` beside json-schema-diff, on 2, 12 and 100 fields', [2, 12, 100].map(pairOf), 9);
  if (process.argv[2])
    await besideRival(
      'The same on the version steps of the given folder',
      versionSteps(resolve(process.env.INIT_CWD ?? '.', process.argv[2])),
      3,
    );
  await hardInputs();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

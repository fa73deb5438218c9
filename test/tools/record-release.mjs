// Stores what a release writes for test/releases/scenario.mjs, so that later releases can be held to it.
// usage: node test/tools/record-release.mjs COMMIT
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { AFTER, BEFORE, SNAPSHOTS, TABLE } from '../releases/scenario.mjs';

const LABEL = 'schema-break-approved';
const [commit] = process.argv.slice(2);
const root = resolve(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'release-'));
const cwd = join(scratch, 'repository');
const git = (...args) =>
  String(execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd })).trim();
const cli = (...args) =>
  spawnSync(process.execPath, [join(scratch, 'dist/cli/index.js'), ...args], { cwd, encoding: 'utf8' }).stdout;
// A release that lacks a command prints nothing.
const json = (...args) => JSON.parse(cli(...args, '--format', 'json') || 'null');

async function approvedComment() {
  const pull = { number: 7, head: { sha: git('rev-parse', 'HEAD') }, base: { ref: 'main' } };
  const label = { name: LABEL };
  writeFileSync(join(scratch, 'event'), JSON.stringify({ action: 'labeled', label, pull_request: pull }));
  const answers = {
    7: pull,
    labels: [label],
    events: [{ id: 1, event: 'labeled', label, actor: { login: 'lead' }, created_at: '2030-01-01T00:00:00Z' }],
  };
  let comment;
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') comment = JSON.parse(await text(request)).body;
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify(answers[request.url.split('?')[0].split('/').at(-1)] ?? []));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = {
    PATH: process.env.PATH,
    'INPUT_GITHUB-TOKEN': 'test',
    INPUT_BASE: 'HEAD^',
    'INPUT_COMMENT-KEY': 'stored',
    GITHUB_API_URL: url,
    GITHUB_GRAPHQL_URL: `${url}/graphql`,
    GITHUB_SERVER_URL: url,
    GITHUB_REPOSITORY: 'acme/events',
    GITHUB_RUN_ID: '1',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: join(scratch, 'event'),
    RUNNER_TEMP: scratch,
  };
  await new Promise((done) => execFile(process.execPath, [join(scratch, 'dist/index.js')], { cwd, env }, done));
  server.close();
  return comment.replaceAll(url, 'https://github.example');
}

function exported() {
  cli('export', '--out', 'spark');
  const folder = join(cwd, 'spark');
  return existsSync(folder)
    ? Object.fromEntries(readdirSync(folder).map((name) => [`spark/${name}`, readFileSync(join(folder, name), 'utf8')]))
    : null;
}

execFileSync('tar', ['-x', '-C', scratch], {
  input: execFileSync('git', ['archive', commit, 'dist'], { cwd: root, maxBuffer: 2 ** 28 }),
});
mkdirSync(cwd);
git('init', '--quiet');
for (const files of [BEFORE, AFTER]) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null) rmSync(join(cwd, name));
    else writeFileSync(join(cwd, name), content);
  }
  git('add', '--all');
  git('commit', '--quiet', '--message', 'Change');
}
writeFileSync(join(scratch, 'table'), TABLE);
/** It writes a config file, so it comes last. */
function withSnapshot(...args) {
  mkdirSync(join(cwd, 'tables'), { recursive: true });
  for (const [name, content] of Object.entries(SNAPSHOTS)) writeFileSync(join(cwd, name), content);
  return json(...args);
}

const record = {
  report: json('check', '--base', 'HEAD^', '--target', 'delta'),
  waivers: /```yaml\n(.*?)```/s.exec(cli('check', '--base', 'HEAD^', '--format', 'markdown'))[1],
  comment: await approvedComment(),
  listing: json('list'),
  verification: json('verify', 'user.json', join(scratch, 'table')),
  exported: exported(),
  replay: json('replay'),
  tables: withSnapshot('verify'),
};
writeFileSync(join(root, `test/releases/${commit}.json`), `${JSON.stringify(record, null, 1)}\n`);
rmSync(scratch, { recursive: true });

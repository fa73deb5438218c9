import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/** The comment that the built Action posts when a pull request turns examples/before into examples/after. */
export async function commentOnExamples(root) {
  const folder = mkdtempSync(join(tmpdir(), 'example-'));
  const identity = ['-c', 'user.name=example', '-c', 'user.email=example@example.com'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: folder });
  git('init', '--quiet');
  cpSync(join(root, 'examples/project'), folder, { recursive: true });
  for (const side of ['before', 'after']) {
    cpSync(join(root, 'examples', side), join(folder, 'schemas'), { recursive: true });
    git('add', '--all');
    git('commit', '--quiet', '--message', side);
  }
  const pull = { number: 1, head: { sha: String(git('rev-parse', 'HEAD')).trim() }, base: { ref: 'main' } };
  writeFileSync(join(folder, 'event'), JSON.stringify({ pull_request: pull }));

  let comment;
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') comment = JSON.parse(await text(request)).body;
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify(request.url.endsWith('/pulls/1') ? pull : []));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = {
    PATH: process.env.PATH,
    'INPUT_GITHUB-TOKEN': 'example',
    INPUT_BASE: 'HEAD^',
    GITHUB_API_URL: url,
    GITHUB_GRAPHQL_URL: `${url}/graphql`,
    GITHUB_SERVER_URL: url,
    GITHUB_REPOSITORY: 'acme/events',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: join(folder, 'event'),
    RUNNER_TEMP: folder,
  };
  const log = await new Promise((done) =>
    execFile(process.execPath, [join(root, 'dist/index.js')], { cwd: folder, env }, (_error, output) => done(output)),
  );
  server.close();
  rmSync(folder, { recursive: true });
  if (comment === undefined) throw new Error(`The Action posted no comment:\n${log}`);
  return comment;
}

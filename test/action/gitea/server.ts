import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const BINARY = process.env.GITEA ?? 'gitea';
// Gitea refuses to run as root.
const NOBODY = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const PASSWORD = 'only-for-this-test';

const settings = (folder, port) => `
WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
LOCAL_ROOT_URL = http://127.0.0.1:${port}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
PATH = ${folder}/gitea.db
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 30000
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[log]
LEVEL = Error
`;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Gitea does much of its work in queues, so an answer may take a few tries. */
export async function eventually(what, ask) {
  for (let tries = 0; tries < 1200; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(250);
  }
  throw new Error(`Gitea never had ${what}`);
}

/** A real Gitea on loopback. The first of its users is the administrator. */
export class Gitea {
  tokens = {};

  static async start(logins) {
    const gitea = new Gitea();
    const [folder, port] = [mkdtempSync(join(tmpdir(), 'drift-gitea-')), await freePort()];
    const config = join(folder, 'app.ini');
    writeFileSync(config, settings(folder, port));
    if (NOBODY) for (const path of [folder, config]) chownSync(path, NOBODY.uid, NOBODY.gid);
    const options = { ...NOBODY, cwd: folder, env: { PATH: process.env.PATH, HOME: folder, USER: 'gitea' } };
    const command = (...args) => String(execFileSync(BINARY, ['--config', config, ...args], options));
    command('migrate');
    for (const login of logins) {
      const account = ['--username', login, '--email', `${login}@example.com`, '--password', PASSWORD];
      const flags = ['--must-change-password=false', '--access-token', `--admin=${login === logins[0]}`];
      [gitea.tokens[login]] = /\b[\da-f]{40}\b/.exec(command('admin', 'user', 'create', ...account, ...flags));
    }
    Object.assign(gitea, { folder, url: `http://127.0.0.1:${port}` });
    gitea.process = spawn(BINARY, ['--config', config, 'web'], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
    await eventually('an answer', () => fetch(`${gitea.url}/api/healthz`).catch(() => false));
    return gitea;
  }

  async stop() {
    this.process.kill('SIGKILL');
    await once(this.process, 'close');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async ask(login, method, path, body = undefined) {
    const response = await fetch(`${this.url}/api/v1/${path}`, {
      method,
      headers: { authorization: `token ${this.tokens[login]}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text === '' ? undefined : JSON.parse(text);
  }

  /** The workflow runs that wait for a runner, oldest first. No API gives their payloads, so they are read from the database. */
  runsOf(repositoryId) {
    const script = `
import json, sqlite3, sys
database = sqlite3.connect(f"file:{sys.argv[1]}?mode=ro", uri=True, timeout=30)
rows = database.execute("SELECT id, trigger_event, commit_sha, ref, event_payload FROM action_run WHERE repo_id = ? ORDER BY id", [sys.argv[2]])
print(json.dumps([dict(id=id, event=event, sha=sha, ref=ref, payload=json.loads(payload)) for id, event, sha, ref, payload in rows]))`;
    return JSON.parse(execFileSync('python3', ['-c', script, join(this.folder, 'gitea.db'), String(repositoryId)]));
  }
}

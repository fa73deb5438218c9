import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { lazy } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import libraries from '../../support/libraries.cjs';

export interface Access {
  /** On a runner, what a checkout lacks may be fetched even into a full clone. */
  readonly isRunner?: boolean | undefined;
  /** A workspace that CI reuses may have old refs, so a base is looked up on the remote. */
  readonly mayBeStale?: boolean | undefined;
  readonly isTrusted?: boolean | undefined;
  /** For fetching from `serverUrl`, when the checkout kept no credentials. */
  readonly token?: string | undefined;
  readonly serverUrl?: string | undefined;
}

interface Extras {
  readonly input?: string | undefined;
  readonly config?: readonly string[] | undefined;
  /** For a command that talks to a remote: how long it may stay silent. */
  readonly patienceMs?: number | undefined;
}

// The plain locale makes git complain in words that we know.
const OWN_ENV = { LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', GIT_FLUSH: '0' };
const SETTINGS = ['core.fsmonitor=', 'log.showSignature=false'];
const LOCAL_PATIENCE_MS = 5 * 60 * 1000;
// Git's helper for HTTP can outlive it, and would keep its pipes open.
const WAIT_FOR_PIPES_MS = 250;

const GIT = lazy(() => (process.platform === 'win32' ? programOnPath('git.exe', process.env.PATH ?? '') : 'git'));

export class GitError extends DriftError {}

/** Runs git in one repository. */
export class Git {
  private readonly plainEnv: NodeJS.ProcessEnv;

  constructor(
    readonly root: string,
    private readonly access: Access,
  ) {
    // Git checks the owner only of a repository that it has to search for. Before 2.38 it ignores `-c safe.directory`.
    const location = access.isTrusted ? { GIT_DIR: join(root, '.git') } : {};
    this.plainEnv = { ...location, ...process.env, ...OWN_ENV };
  }

  /** Each as `key=value`. */
  readonly settings = lazy(async () => (await this.run(['config', '--list'], this.plainEnv)).split('\n'));

  /** Every command gets the token, since in a partial clone any may fetch. It is in no argument list and no file. */
  private readonly env = lazy(async (): Promise<NodeJS.ProcessEnv> => {
    const { token, serverUrl } = this.access;
    if (!token || !serverUrl) return this.plainEnv;
    const server = `${new URL(serverUrl).origin}/`;
    const urls = (await this.settings()).map((line) => /^remote\..*?\.url=(.*)/.exec(line)?.[1]);
    const url = urls.find((each) => each?.startsWith(server)) ?? server;
    const kept = await this.run(['config', '--get-urlmatch', 'http.extraheader', url], this.plainEnv);
    // A second Authorization header beside the checkout's own would be refused.
    if (/^authorization:/im.test(kept)) return this.plainEnv;
    const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    return {
      ...this.plainEnv,
      GIT_CONFIG_COUNT: String(index + 1),
      [`GIT_CONFIG_KEY_${index}`]: `http.${server}.extraheader`,
      [`GIT_CONFIG_VALUE_${index}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
  });

  /** A command that answers "none" by exiting 1 without a complaint, as `merge-base` does, gives no text. */
  async text(args: readonly string[], extras: Extras = {}): Promise<string> {
    return this.run(args, await this.env(), extras);
  }

  private async run(args: readonly string[], env: NodeJS.ProcessEnv, extras: Extras = {}): Promise<string> {
    const { input, config = [], patienceMs } = extras;
    try {
      const git = libraries.simpleGit().simpleGit({
        baseDir: this.root,
        binary: GIT(),
        config: [...SETTINGS, ...config],
        input: () => input,
        timeout: { block: patienceMs ?? LOCAL_PATIENCE_MS },
        completion: { onExit: patienceMs === undefined ? false : WAIT_FOR_PIPES_MS },
        errors: (error, { exitCode }) =>
          error ?? (exitCode === 0 || exitCode === 1 ? undefined : Buffer.from('it was stopped')),
        // The environment is the user's own: their proxy, certificates and SSH command must reach git.
        allowEnvironment: Object.keys(env),
        allowConfig: ['*'],
        unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeFsMonitor: true, allowUnsafeCustomBinary: true },
      });
      return await git.env(env).raw([...args]);
    } catch (error) {
      throw failureOf(args, (error as Error).message.replace('block timeout reached', 'no answer'));
    }
  }

  async lines(args: readonly string[]): Promise<string[]> {
    return (await this.text(args)).split('\n').filter((line) => line !== '');
  }

  /** Hands over NUL-terminated records while git is still writing, which in a large repository takes a while. */
  records(args: readonly string[], onRecord: (record: string) => void): Promise<void> {
    let rest: Buffer = Buffer.alloc(0);
    return this.stream(args, undefined, (chunk) => {
      const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      const end = bytes.lastIndexOf(0);
      if (end !== -1) bytes.toString('utf8', 0, end).split('\0').forEach(onRecord);
      rest = bytes.subarray(end + 1);
    });
  }

  /** For listings and blobs, all of which simple-git would hold in memory as text. */
  async stream(args: readonly string[], input: string | undefined, onData: (chunk: Buffer) => void): Promise<void> {
    const child = spawn(GIT(), [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.root,
      env: await this.env(),
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    });
    let complaint = '';
    child.stderr?.on('data', (chunk: Buffer) => {
      complaint += chunk.toString();
    });
    // If git stops reading, its exit code tells why.
    child.stdin?.on('error', () => undefined).end(input);
    return new Promise((resolve, reject) => {
      child.stdout?.on('data', (chunk: Buffer) => {
        try {
          onData(chunk);
        } catch (error) {
          child.kill();
          reject(error);
        }
      });
      child.on('error', (error) => reject(failureOf(args, error.message)));
      child.on('close', (status) => (status === 0 ? resolve() : reject(failureOf(args, complaint))));
    });
  }
}

function failureOf([command]: readonly string[], output: string): GitError {
  if (/spawn git E[A-Z]+/.test(output)) return new GitError('git could not be started. Is it on the PATH?');
  const lines = output.trim().split(/[\r\n]/);
  const line = lines.find((candidate) => /^(fatal|error):/.test(candidate)) ?? lines[0] ?? '';
  // A remote's URL may hold credentials.
  return new GitError(`git ${command} failed: ${line.replace(/^(fatal|error): /, '').replace(/\/\/[^/\s]*@/g, '//')}`);
}

/** Windows looks for a program in the child's own folder first, which would run a `git.exe` from the checked repository. */
export function programOnPath(name: string, searchPath: string): string {
  const folders = searchPath
    .split(delimiter)
    .map((folder) => folder.replaceAll('"', ''))
    .filter(isAbsolute);
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (found === undefined) throw new DriftError('git was not found on the PATH');
  return found;
}

import { spawn } from 'node:child_process';
import { DriftError } from '../errors.js';
import libraries from '../libraries.cjs';

export interface Access {
  /** On a runner, what a checkout lacks may be fetched even into a full clone. */
  readonly isRunner?: boolean | undefined;
  readonly isTrusted?: boolean | undefined;
  /** For fetching from `serverUrl`, when the checkout kept no credentials. */
  readonly token?: string | undefined;
  readonly serverUrl?: string | undefined;
}

interface Extras {
  readonly input?: string | undefined;
  readonly config?: readonly string[] | undefined;
  readonly env?: Readonly<Record<string, string>> | undefined;
}

// The plain locale makes git complain in words that we know.
const OWN_ENV = { LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', GIT_FLUSH: '0' };
const SILENCE_LIMIT_MS = 5 * 60 * 1000;

export class GitError extends DriftError {}

/** Runs git in one repository. */
export class Git {
  private readonly config: readonly string[];
  private readonly env: NodeJS.ProcessEnv = { ...process.env, ...OWN_ENV };

  constructor(
    readonly root: string,
    { isTrusted }: Access,
  ) {
    const trust = isTrusted ? [`safe.directory=${root.replaceAll('\\', '/')}`] : [];
    this.config = [...trust, 'core.fsmonitor=', 'log.showSignature=false'];
  }

  /** A command that answers "none" by exiting 1 without a complaint, as `merge-base` does, gives no text. */
  async text(args: readonly string[], { input, config = [], env: extra }: Extras = {}): Promise<string> {
    const env = { ...this.env, ...extra };
    try {
      const git = libraries.simpleGit().simpleGit({
        baseDir: this.root,
        config: [...this.config, ...config],
        input: () => input,
        timeout: { block: SILENCE_LIMIT_MS },
        completion: { onExit: false },
        errors: (error, { exitCode }) =>
          error ?? (exitCode === 0 || exitCode === 1 ? undefined : Buffer.from('it was stopped')),
        // The environment is the user's own: their proxy, certificates and SSH command must reach git.
        allowEnvironment: Object.keys(env),
        allowConfig: ['*'],
        unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeFsMonitor: true },
      });
      return await git.env(env).raw([...args]);
    } catch (error) {
      throw failureOf(args, (error as Error).message);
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
  stream(args: readonly string[], input: string | undefined, onData: (chunk: Buffer) => void): Promise<void> {
    const child = spawn('git', [...this.config.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.root,
      env: this.env,
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    });
    let complaint = '';
    child.stderr?.on('data', (chunk: Buffer) => {
      complaint += chunk.toString();
    });
    // If git stops reading, its exit code tells why.
    child.stdin?.on('error', () => undefined).end(input);
    child.stdout?.on('data', onData);
    return new Promise((resolve, reject) => {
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

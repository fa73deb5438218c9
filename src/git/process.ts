import { spawn, spawnSync } from 'node:child_process';
import { DriftError } from '../errors.js';
import { GitFolder } from './folder.js';

export interface Access {
  /** On a runner, what a checkout lacks may be fetched even into a full clone. */
  readonly isRunner?: boolean | undefined;
  readonly isTrusted?: boolean | undefined;
  /** For fetching from `serverUrl`, when the checkout kept no credentials. */
  readonly token?: string | undefined;
  readonly serverUrl?: string | undefined;
}

// The plain locale makes git search bytes, and complain in words that we know.
const OWN_ENV = { LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', GIT_FLUSH: '0' };

export class GitError extends DriftError {}

/**
 * Runs git's local, read-only commands. simple-git serves the remote ones; here it would buffer every blob
 * and wait 50 ms after each command that prints nothing.
 */
export class LocalGit {
  readonly config: readonly string[];
  readonly folder: GitFolder | undefined;
  private readonly env: NodeJS.ProcessEnv = { ...process.env, ...OWN_ENV };

  constructor(
    readonly root: string,
    { isTrusted }: Access,
  ) {
    this.config = isTrusted ? [`safe.directory=${root.replaceAll('\\', '/')}`] : [];
    this.folder = GitFolder.of(root);
  }

  async text(args: readonly string[], input?: string): Promise<string> {
    const chunks: Buffer[] = [];
    await this.stream(args, input, (chunk) => chunks.push(chunk));
    return Buffer.concat(chunks).toString();
  }

  async lines(args: readonly string[], input?: string): Promise<string[]> {
    return linesOf(await this.text(args, input));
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

  /** For commands that print little, and answer "none" by exiting 1. Waiting for them costs less than streams do. */
  linesOrNone(args: readonly string[]): string[] {
    const { error, status, stdout, stderr } = spawnSync('git', this.withSettings(args), {
      cwd: this.root,
      env: this.env,
      encoding: 'utf8',
    });
    if (error) throw notStarted(error);
    const failure = failureOf(args, status, stderr);
    if (failure instanceof GitError) throw failure;
    return failure ? [] : linesOf(stdout);
  }

  stream(args: readonly string[], input: string | undefined, onData: (chunk: Buffer) => void): Promise<void> {
    const child = spawn('git', this.withSettings(args), {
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
    return new Promise((resolve, reject) => {
      child.stdout?.on('data', (chunk: Buffer) => {
        try {
          onData(chunk);
        } catch (error) {
          child.stdout?.destroy();
          reject(error);
        }
      });
      child.on('error', (error) => reject(notStarted(error)));
      child.on('close', (status) => {
        const failure = failureOf(args, status, complaint);
        if (failure) reject(failure);
        else resolve();
      });
    });
  }

  private withSettings(args: readonly string[]): string[] {
    const settings = [...this.config, 'core.fsmonitor=', 'log.showSignature=false'];
    return [...settings.flatMap((setting) => ['-c', setting]), ...args];
  }
}

function linesOf(text: string): string[] {
  return text.split('\n').filter((line) => line !== '');
}

function notStarted(cause: Error): GitError {
  return new GitError(`git could not be started (${cause.message}). Is it on the PATH?`);
}

function failureOf([command]: readonly string[], status: number | null, complaint: string): DriftError | undefined {
  if (status === 0) return undefined;
  return status === 1 && !complaint.includes('fatal:')
    ? new DriftError(`git ${command} found nothing. ${gist(complaint)}`)
    : new GitError(`git ${command} failed: ${gist(complaint)}`);
}

/** The line of git's output that says what went wrong, with no credentials in it. */
export function gist(output: string): string {
  const lines = output.trim().split('\n');
  const line = lines.find((candidate) => /^(fatal|error):/.test(candidate)) ?? lines[0] ?? '';
  return line.replace(/^(fatal|error): /, '').replace(/\/\/[^/\s]*@/g, '//');
}

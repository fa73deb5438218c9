import { lazy } from '../collections.js';
import libraries from '../libraries.cjs';
import { type Access, GitError, gist, type LocalGit } from './process.js';

const SILENCE_LIMIT_MS = 5 * 60 * 1000;

/** The remote that a checkout came from. Nothing here creates or moves a ref. */
export class Remote {
  constructor(
    private readonly git: LocalGit,
    private readonly access: Access,
  ) {}

  private readonly settings = lazy(() =>
    this.git.linesOrNone([
      'config',
      '--get-regexp',
      String.raw`^(remote\..*\.(url|promisor)|extensions\.partialclone|http\..*extraheader)$`,
    ]),
  );

  name(): string | undefined {
    if (this.git.folder?.wholeConfig()?.includes('\n[remote "origin"]\n\turl = ')) return 'origin';
    const names = this.settings().flatMap((line) => /^remote\.([^-].*?)\.url /.exec(line)?.[1] ?? []);
    return names.includes('origin') ? 'origin' : names[0];
  }

  /** Whether this is a partial clone, whose blobs may still be on the remote. */
  holdsBlobs(): boolean {
    const config = this.git.folder?.wholeConfig();
    if (config !== undefined && !/promisor|partialclone/i.test(config)) return false;
    return this.settings().some((line) => /^(remote\..*\.promisor true|extensions\.partialclone )/.test(line));
  }

  /** `wanted` holds object ids or full ref names. */
  async fetch(wanted: readonly string[], options: readonly string[]): Promise<void> {
    const fixed = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--refmap=', '--progress'];
    await this.run(['fetch', ...fixed, ...options, this.requiredName(), ...wanted]);
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    const options = [
      '--no-tags',
      '--no-recurse-submodules',
      '--no-write-fetch-head',
      '--no-auto-gc',
      '--filter=blob:none',
      '--stdin',
    ];
    await this.run(['fetch', ...options, this.requiredName()], `${ids.join('\n')}\n`, [
      'fetch.negotiationAlgorithm=noop',
    ]);
  }

  /** Ref name → commit id, with annotated tags peeled. */
  async list(patterns: readonly string[]): Promise<Map<string, string>> {
    const output = await this.run(['ls-remote', this.requiredName(), ...patterns]);
    return new Map(
      [...output.matchAll(/^([\da-f]+)\t(.*?)(?:\^\{\})?$/gm)].map(([, id, name]) => [name as string, id as string]),
    );
  }

  private requiredName(): string {
    const name = this.name();
    if (name === undefined) throw new GitError('the repository has no remote to fetch from');
    return name;
  }

  private async run(args: readonly string[], input?: string, config: readonly string[] = []): Promise<string> {
    const env = { ...process.env, GIT_TERMINAL_PROMPT: '0', ...this.credentials() };
    const git = libraries.simpleGit().simpleGit({
      baseDir: this.git.root,
      config: [...this.git.config, ...config],
      input: () => input,
      timeout: { block: SILENCE_LIMIT_MS },
      completion: { onExit: false },
      // The environment is the user's own: their proxy, certificates and SSH command must reach git.
      allowEnvironment: Object.keys(env),
      allowConfig: ['*'],
      unsafe: { allowUnsafeConfigEnvCount: true },
    });
    try {
      return await git.env(env).raw([...args]);
    } catch (error) {
      throw new GitError(`git ${args[0]} failed: ${gist((error as Error).message.replaceAll('\r', '\n'))}`);
    }
  }

  /** In the environment of one process, the token is in no argument list and no file. */
  private credentials(): Record<string, string> {
    const { token, serverUrl } = this.access;
    // A second Authorization header beside the checkout's own would be refused.
    if (!token || !serverUrl || this.settings().some((line) => /^http\..*extraheader authorization:/i.test(line)))
      return {};
    const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    return {
      GIT_CONFIG_COUNT: String(index + 1),
      [`GIT_CONFIG_KEY_${index}`]: `http.${new URL(serverUrl).origin}/.extraheader`,
      [`GIT_CONFIG_VALUE_${index}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
  }
}

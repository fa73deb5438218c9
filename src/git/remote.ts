import { lazy } from '../collections.js';
import { type Access, type Git, GitError } from './process.js';

/** The remote that a checkout came from. Nothing here creates or moves a ref. */
export class Remote {
  constructor(
    private readonly git: Git,
    private readonly access: Access,
  ) {}

  /** Each as `key=value`. */
  private readonly settings = lazy(() => this.git.lines(['config', '--list']));

  async name(): Promise<string | undefined> {
    const names = (await this.settings()).flatMap((line) => /^remote\.([^-].*?)\.url=/.exec(line)?.[1] ?? []);
    return names.includes('origin') ? 'origin' : names[0];
  }

  /** Whether this is a partial clone, whose objects may still be on the remote. */
  async holdsObjects(): Promise<boolean> {
    return (await this.settings()).some((line) => /^(remote\..*\.promisor=true|extensions\.partialclone=)/.test(line));
  }

  /** `wanted` holds object ids or full ref names. */
  async fetch(wanted: readonly string[], options: readonly string[]): Promise<void> {
    const fixed = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--refmap=', '--progress'];
    await this.run(['fetch', ...fixed, ...options, await this.requiredName(), ...wanted]);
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
    await this.run(['fetch', ...options, await this.requiredName()], `${ids.join('\n')}\n`, [
      'fetch.negotiationAlgorithm=noop',
    ]);
  }

  /** Ref name → commit id, with annotated tags peeled. */
  async list(patterns: readonly string[]): Promise<Map<string, string>> {
    const output = await this.run(['ls-remote', await this.requiredName(), ...patterns]);
    return new Map(
      [...output.matchAll(/^([\da-f]+)\t(.*?)(?:\^\{\})?$/gm)].map(([, id, name]) => [name as string, id as string]),
    );
  }

  private async requiredName(): Promise<string> {
    const name = await this.name();
    if (name === undefined) throw new GitError('the repository has no remote to fetch from');
    return name;
  }

  private async run(args: readonly string[], input?: string, config: readonly string[] = []): Promise<string> {
    return this.git.text(args, { input, config, env: await this.credentials() });
  }

  /** In the environment of one process, the token is in no argument list and no file. */
  private async credentials(): Promise<Record<string, string>> {
    const { token, serverUrl } = this.access;
    // A second Authorization header beside the checkout's own would be refused.
    if (
      !token ||
      !serverUrl ||
      (await this.settings()).some((line) => /^http\..*extraheader=authorization:/i.test(line))
    )
      return {};
    const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    return {
      GIT_CONFIG_COUNT: String(index + 1),
      [`GIT_CONFIG_KEY_${index}`]: `http.${new URL(serverUrl).origin}/.extraheader`,
      [`GIT_CONFIG_VALUE_${index}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
  }
}

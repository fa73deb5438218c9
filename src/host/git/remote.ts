import { type Git, GitError } from './process.js';

const PATIENCE_MS = { list: 20_000, fetch: 60_000 };

/** The remote that a checkout came from. Nothing here creates or moves a ref. */
export class Remote {
  constructor(private readonly git: Git) {}

  async name(): Promise<string | undefined> {
    const names = (await this.git.settings()).flatMap((line) => /^remote\.([^-].*?)\.url=/.exec(line)?.[1] ?? []);
    return names.includes('origin') ? 'origin' : names[0];
  }

  /** Whether the clone leaves out branches or tags, as one that was shallow still does. */
  async isNarrowed(): Promise<boolean> {
    return (await this.git.settings()).some((line) => /^remote\..*\.(fetch=[^*]*|tagopt=--no-tags)$/.test(line));
  }

  /** Whether this is a partial clone, whose objects may still be on the remote. */
  async holdsObjects(): Promise<boolean> {
    return (await this.git.settings()).some((line) =>
      /^(remote\..*\.promisor=true|extensions\.partialclone=)/.test(line),
    );
  }

  /** `wanted` holds object ids or full ref names. */
  async fetch(wanted: readonly string[], options: readonly string[]): Promise<void> {
    const fixed = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--refmap=', '--progress'];
    await this.git.text(['fetch', ...fixed, ...options, await this.requiredName(), ...wanted], {
      patienceMs: PATIENCE_MS.fetch,
    });
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    const options = [
      '--no-tags',
      '--no-recurse-submodules',
      '--no-write-fetch-head',
      '--no-auto-gc',
      '--filter=blob:none',
      '--progress',
      '--stdin',
    ];
    await this.git.text(['fetch', ...options, await this.requiredName()], {
      input: `${ids.join('\n')}\n`,
      config: ['fetch.negotiationAlgorithm=noop'],
      patienceMs: PATIENCE_MS.fetch,
    });
  }

  /** Ref name → commit id, with annotated tags peeled. */
  async list(patterns: readonly string[], options: readonly string[] = []): Promise<Map<string, string>> {
    const output = await this.git.text(['ls-remote', ...options, await this.requiredName(), ...patterns], {
      patienceMs: PATIENCE_MS.list,
    });
    return refsListedIn(output);
  }

  private async requiredName(): Promise<string> {
    const name = await this.name();
    if (name === undefined) throw new GitError('the repository has no remote to fetch from');
    return name;
  }
}

/** Reads what `ls-remote` and `show-ref` print. The line of a peeled tag follows that of the tag, and takes its place. */
export function refsListedIn(output: string): Map<string, string> {
  return new Map(
    [...output.matchAll(/^([\da-f]+)\s(.*?)(?:\^\{\})?$/gm)].map(([, id, name]) => [name as string, id as string]),
  );
}

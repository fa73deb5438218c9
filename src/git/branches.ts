import { lazy } from '../collections.js';
import type { LocalGit } from './process.js';
import { type Ref, RefFiles } from './ref-files.js';

// The order in which git tries a short name.
const PREFIXES = ['', 'refs/', 'refs/tags/', 'refs/heads/', 'refs/remotes/'];
const BRANCH = /^(HEAD$|refs\/(heads|remotes)\/)/;

/** HEAD and the local and remote branches, from git's files where those are plain. */
export class Branches {
  private readonly files = lazy((): RefFiles | undefined => this.git.folder && RefFiles.of(this.git.folder));
  private readonly listed = lazy((): Promise<ReadonlyMap<string, Ref>> => listBranches(this.git));

  constructor(private readonly git: LocalGit) {}

  /** By full name. A detached HEAD may go unfound. */
  async find(name: string): Promise<Ref | undefined> {
    const ref = this.files()?.find(name) ?? 'unsure';
    if (ref === 'unsure') return (await this.listed()).get(name);
    return ref === 'absent' ? undefined : ref;
  }

  async mayBeTracking(): Promise<boolean> {
    return (
      this.files()?.mayHaveRemoteBranches() ??
      [...(await this.listed()).keys()].some((name) => name.startsWith('refs/remotes/'))
    );
  }

  /** The commit of a name, where the files show that git would take it for a branch. A tag may need peeling. */
  evidentTip(name: string): string | undefined {
    for (const prefix of PREFIXES) {
      const ref = this.files()?.find(prefix + name) ?? 'unsure';
      if (ref !== 'absent') return ref !== 'unsure' && BRANCH.test(ref.target ?? prefix + name) ? ref.id : undefined;
    }
    return undefined;
  }
}

async function listBranches(git: LocalGit): Promise<ReadonlyMap<string, Ref>> {
  const format = '--format=%(refname)\t%(objectname)\t%(symref)\t%(HEAD)';
  const refs = new Map<string, Ref>();
  for (const line of await git.lines(['for-each-ref', format, 'refs/heads', 'refs/remotes'])) {
    const [name = '', id = '', target, mark] = line.split('\t');
    refs.set(name, { id, target: target || undefined });
    if (mark === '*') refs.set('HEAD', { id, target: name });
  }
  return refs;
}

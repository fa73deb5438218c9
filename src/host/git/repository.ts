import type { Content, Revision } from '../../documents/revisions/revision.js';
import { getOrCreate, lazy } from '../../support/collections.js';
import { DriftError, describeError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import { Blobs } from './blobs.js';
import { type Files, listByDifference, listTree } from './listing.js';
import { type Access, Git, GitError } from './process.js';
import { Remote } from './remote.js';

const MAX_KEPT_LISTINGS = 16;

export function isCommitId(text: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/i.test(text);
}

/** A git repository, read without touching its work tree, index or refs. */
export class Repository {
  readonly git: Git;
  readonly remote: Remote;
  readonly blobs: Blobs;
  /** The parents of each commit that was found, where git has them: a shallow clone's edge has none. */
  private readonly localParents = new Map<string, readonly string[]>();
  private readonly listings = new Map<string, Promise<Files>>();

  constructor(
    readonly root: string,
    readonly access: Access,
  ) {
    this.git = new Git(root, access);
    this.remote = new Remote(this.git);
    this.blobs = new Blobs(this.git, this.remote);
  }

  async isShallow(): Promise<boolean> {
    return (await this.git.text(['rev-parse', '--is-shallow-repository'])).startsWith('true');
  }

  /** HEAD, and the other parent of a merge in progress. None before the first commit. */
  checkedOut(): Promise<string[]> {
    // The hook `pre-merge-commit` runs before MERGE_HEAD is written, and learns of the other parent from its environment.
    const merging = Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/.exec(name)?.[1] ?? []);
    return this.git.lines([
      'rev-list',
      '--no-walk=unsorted',
      '--ignore-missing',
      'HEAD',
      'MERGE_HEAD',
      ...merging,
      '--',
    ]);
  }

  /** Whether a name that is unknown here should be looked for on the remote. A laptop's full clone stays offline.
   * A CI job may have fetched only its own ref, with a history too short to be shallow.
   */
  readonly isIncomplete = lazy(async (): Promise<boolean> => {
    const isPartial =
      this.access.isRunner === true ||
      this.access.mayBeStale === true ||
      (await this.remote.isNarrowed()) ||
      (await this.isShallow());
    return isPartial && (await this.remote.name()) !== undefined;
  });

  async find(ref: string): Promise<string | undefined> {
    if (/^[-^]|\.\.|[\0\n]/.test(ref)) return undefined;
    // In a partial clone, rev-parse would fetch a missing commit by itself, with all of its history.
    const [line = ''] = await this.git.lines([
      'rev-list',
      '--no-walk',
      '--parents',
      '--ignore-missing',
      '--missing=allow-any',
      `${ref}^{commit}`,
      '--',
    ]);
    const [commit = '', ...parents] = line.split(' ');
    if (!isCommitId(commit)) return undefined;
    this.localParents.set(commit, parents);
    return commit;
  }

  /** The commit of a ref, fetched if this checkout lacks it. */
  async resolve(ref: string): Promise<string> {
    const local = await this.find(ref);
    if (local !== undefined) return local;
    if (ref === 'HEAD') throw new DriftError('the repository has no commit yet');
    const unknown = `unknown git ref ${code(ref)}: no branch, tag or commit has that name`;
    if (!(await this.isIncomplete())) throw new DriftError(unknown + (await this.hintAtRemote(ref)));
    try {
      const commit = await this.fetchRef(ref);
      if (commit !== undefined) return commit;
    } catch (error) {
      throw new DriftError(`${unknown} here, and ${describeError(error)}`);
    }
    throw new DriftError(`${unknown}, here or on the remote`);
  }

  /** The commit that a branch or tag has on the remote now. */
  async fetchRef(ref: string): Promise<string | undefined> {
    if (isCommitId(ref)) return this.fetchCommit(ref);
    const tracking = `${await this.remote.name()}/`;
    const short = ref.replace(/^refs\/remotes\//, '');
    const [, name = '', ancestry = ''] =
      /^([^~^]*)(.*)$/s.exec(short.startsWith(tracking) ? short.slice(tracking.length) : ref) ?? [];
    if (ancestry !== '') return this.fetchAncestor(name, ancestry);
    const candidates =
      name.startsWith('refs/') || name === 'HEAD' ? [name] : [`refs/tags/${name}`, `refs/heads/${name}`];
    const listed = await this.remote.list(candidates.flatMap((candidate) => [candidate, `${candidate}^{}`]));
    const found = candidates.find((candidate) => listed.has(candidate));
    return found && this.fetchCommit(listed.get(found) as string, found);
  }

  /** `via` is a ref that leads to it, for servers that refuse a bare id. */
  async fetchCommit(id: string, via?: string): Promise<string | undefined> {
    if ([...this.localParents.values()].some((parents) => parents.includes(id))) return id;
    const present = await this.find(id);
    if (present !== undefined) return present;
    // A depth would turn a full clone into a shallow one.
    const options = (await this.isShallow()) ? ['--depth=1'] : [];
    try {
      await this.remote.fetch([id], options);
    } catch (error) {
      if (via === undefined) throw error;
      await this.remote.fetch([via], options);
    }
    return this.find(id);
  }

  /** Extends a shallow clone's history behind `commits`, by a fetch option such as `--deepen=50`. */
  async deepen(commits: readonly string[], option: string): Promise<void> {
    try {
      await this.remote.fetch(commits, [option]);
    } catch {
      // Local commits are unknown to the remote, but the edge that they stand on is not.
      await this.remote.fetch(await this.git.lines(['rev-list', '--max-parents=0', ...commits]), [option]);
    }
  }

  /** From the commit object itself, which still names them at the edge of a shallow clone. */
  async parentsOf(commit: string): Promise<readonly string[]> {
    const known = this.localParents.get(commit);
    if (known?.length) return known;
    const [header = ''] = (await this.git.text(['cat-file', 'commit', commit])).split('\n\n');
    return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map(([, parent]) => parent as string);
  }

  async revision(commit: string, list?: () => Promise<Files>): Promise<Revision> {
    return this.revisionOf(commit, await this.filesOf(commit, list), commit);
  }

  /** The files that merging `head` into `target` gives, under the id of `head`. Undefined on a conflict, and before git 2.38. */
  async merged(target: string, head: string): Promise<Revision | undefined> {
    const lines = await this.git
      .lines(['merge-tree', '--write-tree', '--no-messages', target, head])
      .catch((error: unknown) => (error instanceof GitError ? [] : Promise.reject(error)));
    const [tree] = lines;
    // After the tree come the files that conflict.
    return tree === undefined || lines.length > 1 ? undefined : this.revisionOf(head, await this.filesOf(tree), tree);
  }

  /** A commit that `later` is likely to have most files in common with. */
  ancestor(commit: string, later: string): Promise<Revision> {
    const files = this.filesOf(later);
    return this.revision(commit, () => listByDifference(this.git, commit, { commit: later, files }));
  }

  /** A revision whose content ids are blob ids, except for the files that `others` reads. */
  revisionOf(id: string, entries: Files, commit: string, others?: Map<string, () => Content>): Revision {
    const blobId = (path: string): string => entries.get(path)?.contentId ?? '';
    return {
      id,
      paths: lazy(() => [...entries.keys()].filter((path) => entries.get(path))),
      submodules: () => [...entries.keys()].filter((path) => !entries.get(path)),
      entry: (path) => entries.get(path),
      load: (paths, onRead) => {
        const inGit = paths.filter((path) => !others?.has(path));
        return this.blobs.load(inGit.map(blobId), commit, (index) => onRead?.(inGit[index] as string));
      },
      read: (path) => others?.get(path)?.() ?? this.blobs.read(blobId(path), path),
    };
  }

  private async hintAtRemote(ref: string): Promise<string> {
    const tracking = `${(await this.remote.name()) ?? 'origin'}/${ref}`;
    return (await this.find(`refs/remotes/${tracking}`)) === undefined ? '' : `. Did you mean ${code(tracking)}?`;
  }

  private filesOf(commit: string, list = (): Promise<Files> => listTree(this.git, commit)): Promise<Files> {
    // A walk through the history would otherwise keep every commit's list of files.
    if (this.listings.size > MAX_KEPT_LISTINGS) this.listings.delete(this.listings.keys().next().value as string);
    return getOrCreate(this.listings, commit, list);
  }

  private async fetchAncestor(name: string, ancestry: string): Promise<string | undefined> {
    const tip = (await this.find(name)) ?? (await this.fetchRef(name));
    if (tip === undefined || !(await this.isShallow())) return tip && this.find(tip + ancestry);
    const steps = (ancestry.match(/[~^]\d*/g) ?? []).reduce((sum, step) => sum + Number(step.slice(1) || 1), 0);
    await this.deepen([tip], `--deepen=${steps}`);
    return this.find(tip + ancestry);
  }
}

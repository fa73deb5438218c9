import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { CheckRequest } from '../commands/check/check.js';
import { CONFIG_NAMES } from '../documents/file-names.js';
import { folderOf } from '../documents/revisions/paths.js';
import type { Revision } from '../documents/revisions/revision.js';
import { memoryRevision } from '../documents/revisions/revision.js';
import type { Overrides, PolicySource } from '../project/config/config.js';
import { rootedGlob } from '../project/config/globs.js';
import type { ConfigSource } from '../project/config/locate.js';
import { findConfig } from '../project/config/locate.js';
import type { Checkout } from '../readers/files.js';
import { lazy } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { folderRevision } from './disk/folder-revision.js';
import { canonical, findRepositoryRoot, pathWithin, readNamedFile, statOf } from './disk/read.js';
import { openHistory } from './git/history.js';
import type { Access } from './git/process.js';
import { Repository } from './git/repository.js';
import { startSqlParser } from './sql-parser.js';

/** What the Action, the CLI and the library all let their user set. Paths and globs are relative to `cwd`. */
export interface Settings {
  readonly cwd: string;
  readonly config?: string | undefined;
  readonly overrides: Overrides;
  readonly policyFrom?: PolicySource | undefined;
  /** Further folders to search for readers. */
  readonly readersIn?: readonly string[] | undefined;
  /** Look for schemas only under `cwd`. */
  readonly isScoped?: boolean | undefined;
}

/** A repository, and a place in it. */
export class Workspace {
  readonly repository: Repository;
  readonly folder: string;
  private readonly cwd: string;

  constructor(
    private readonly settings: Settings,
    access: Access = {},
  ) {
    if (!existsSync(settings.cwd)) throw new DriftError('no such folder', { file: settings.cwd });
    this.cwd = realpathSync.native(settings.cwd);
    const root = findRepositoryRoot(this.cwd);
    if (root === undefined) {
      const hint = access.isRunner
        ? 'Run actions/checkout first, with git 2.31 or later on the PATH'
        : 'To compare two files, use `diff`';
      throw new DriftError(`not in a git repository. ${hint}`, { file: this.cwd });
    }
    this.folder = pathWithin(root, this.cwd) as string;
    // Git distrusts a repository of another owner, as in a container job. One that was chosen outright is trusted.
    this.repository = new Repository(root, {
      ...access,
      mayBeStale: access.isRunner || Boolean(process.env.CI),
      isTrusted: access.isRunner || this.folder === '' || Boolean(process.env.CI),
    });
  }

  /** Everything for a check but the revisions. `head` tells whether the config file is part of the repository. */
  requestFor(head: Revision): Omit<CheckRequest, 'base' | 'head'> {
    const { overrides, policyFrom, isScoped } = this.settings;
    const rooted = (globs: readonly string[] | undefined): string[] | undefined =>
      globs?.length ? globs.map((glob) => this.rooted(glob)) : undefined;
    return {
      folder: this.folder,
      scope: isScoped ? this.folder : undefined,
      config: this.configSource(head),
      overrides: { ...overrides, schemas: rooted(overrides.schemas), exclude: rooted(overrides.exclude) },
      policyFrom,
      today: today(),
      history: this.history(),
      readers: { startSqlParser, elsewhere: this.elsewhere() },
    };
  }

  /** The same for any commit, with the config that the work tree has in place of the commit's own. */
  requestWithConfigOnDisk(): Omit<CheckRequest, 'base' | 'head'> {
    const request = this.requestFor(memoryRevision('', {}));
    if (request.config) return request;
    const file = this.configOnDisk;
    const folder = folderOf(file ?? '');
    const content =
      file === undefined ? { bytes: new Uint8Array(), size: 0 } : readNamedFile(join(this.repository.root, file), file);
    // A config file that was found covers its own folder, wherever the command is run.
    const scope = request.overrides?.schemas ? undefined : folder;
    return { ...request, folder, scope, config: { file: file ?? CONFIG_NAMES[0], content } };
  }

  /** The config file of the work tree, from the repository's root. */
  get configOnDisk(): string | undefined {
    const { root } = this.repository;
    const { config } = this.settings;
    return config === undefined
      ? findConfig(folderRevision('', root), this.folder)
      : pathWithin(root, resolve(this.cwd, config));
  }

  private readonly elsewhere = lazy(() =>
    (this.settings.readersIn ?? []).map((folder) => openCheckout(folder, this.cwd, this.repository.root)),
  );

  readonly history = lazy(() => openHistory(this.repository));

  private rooted(glob: string): string {
    return isAbsolute(glob)
      ? rootedGlob(
          pathWithin(this.repository.root, glob) ?? pathWithin(this.repository.root, canonical(glob)) ?? '..',
          '',
        )
      : rootedGlob(glob, this.folder);
  }

  private configSource(head: Revision): ConfigSource | undefined {
    const { config } = this.settings;
    if (config === undefined) return undefined;
    const location = resolve(this.cwd, config);
    const file = pathWithin(this.repository.root, location) ?? pathWithin(this.repository.root, canonical(location));
    if (file !== undefined && head.entry(file)) return { file };
    return { file: file ?? config, content: readNamedFile(location, file ?? config) };
  }
}

/** A further folder to search for readers. Reports name its files from the root of the checked repository. */
function openCheckout(folder: string, cwd: string, root: string): Checkout {
  const location = resolve(cwd, folder);
  if (!statOf(`${location}${sep}.`)?.isDirectory())
    throw new DriftError('no such folder to search for readers', { file: folder });
  const real = realpathSync.native(location);
  return { revision: folderRevision(folder, real), folder: relative(root, real).split(sep).join('/') };
}

/** The date in UTC, as YYYY-MM-DD. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

import type { CheckRequest } from '../commands/check/check.js';
import type { Revision } from '../documents/revisions/revision.js';
import type { Overrides, PolicySource } from '../project/config/config.js';
import type { Access } from './git/process.js';
import { Repository } from './git/repository.js';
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
export declare class Workspace {
    private readonly settings;
    readonly repository: Repository;
    readonly folder: string;
    private readonly cwd;
    constructor(settings: Settings, access?: Access);
    /** Everything for a check but the revisions. `head` tells whether the config file is part of the repository. */
    requestFor(head: Revision): Omit<CheckRequest, 'base' | 'head'>;
    /** The same for any commit, with the config that the work tree has in place of the commit's own. */
    requestWithConfigOnDisk(): Omit<CheckRequest, 'base' | 'head'>;
    /** The config file of the work tree, from the repository's root. */
    get configOnDisk(): string | undefined;
    private readonly elsewhere;
    readonly history: () => import("../commands/history.js").History;
    private rooted;
    private configSource;
}
/** The date in UTC, as YYYY-MM-DD. */
export declare function today(): string;

import type { CheckRequest } from '../check/check.js';
import type { Overrides, PolicySource } from '../config/config.js';
import type { Access } from '../git/process.js';
import { Repository } from '../git/repository.js';
import type { Revision } from '../revisions/revision.js';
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
    private readonly findRelease;
    private rooted;
    private configSource;
}

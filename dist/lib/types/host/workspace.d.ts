import type { Overrides, PolicySource } from '../config/config.js';
import type { Access } from '../git/process.js';
import { Repository } from '../git/repository.js';
import type { CheckRequest } from '../report/check.js';
import type { Revision } from '../revisions/revision.js';
/** What the Action, the CLI and the library all let their user set. Paths and globs are relative to `cwd`. */
export interface Settings {
    readonly cwd: string;
    readonly config?: string | undefined;
    readonly overrides: Overrides;
    readonly policyFrom?: PolicySource | undefined;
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
    private rooted;
    private configSource;
}

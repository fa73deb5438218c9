import type { Revision } from '../revisions/revision.js';
import { type Config, type Overrides, type PolicySource } from './config.js';
import { type ConfigSource } from './locate.js';
export interface ConfigRequest {
    readonly base: Revision;
    readonly head: Revision;
    /** The tip of what the change merges into, where that is ahead of `base`. Its policy is the base's. */
    readonly target?: (() => Promise<Revision>) | undefined;
    /** Where the search for the config file starts. */
    readonly folder?: string | undefined;
    readonly config?: ConfigSource | undefined;
    readonly overrides?: Overrides | undefined;
    readonly policyFrom?: PolicySource | undefined;
    /** Where a label can approve a break, a base that has `approvers` decides the policy. */
    readonly takesApprovals?: boolean | undefined;
    /** Maps the head with the base's options too, to see what its edits do without a changed option. */
    readonly keepsBaseOptions?: boolean | undefined;
    /** In a changelog, a changed policy is no news. */
    readonly isHistory?: boolean | undefined;
    /** What was wrong with an old release cannot be mended, so it must not block. */
    readonly isPastRelease?: boolean | undefined;
}
interface Configs {
    readonly baseConfig: Config;
    readonly headConfig: Config;
    readonly policyFrom: PolicySource;
    readonly approvers: readonly string[];
    readonly changesPolicy: boolean;
    readonly changesOptions: boolean;
}
export declare function loadConfigs(request: ConfigRequest, baseFolder: string, notices: string[]): Promise<Configs>;
/** In a monorepo, a run from the root must not pass for a check of each project by its own settings. */
export declare function unappliedConfigs(compared: readonly string[], { base, head, folder, config, isHistory }: ConfigRequest): string[];
export {};

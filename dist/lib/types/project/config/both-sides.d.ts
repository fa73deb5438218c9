import type { Revision } from '../../documents/revisions/revision.js';
import type { MappingOptions } from '../../mapping/options.js';
import { type Config, type Overrides, type PolicySource } from './config.js';
import { type ConfigSource } from './locate.js';
export interface ConfigRequest {
    readonly base: Revision;
    readonly head: Revision;
    /** The tip of what the change merges into, where that is ahead of `base`. Its policy and its sunsets are the base's. */
    readonly target?: (() => Promise<Revision>) | undefined;
    /** Where the search for the config file starts. */
    readonly folder?: string | undefined;
    readonly config?: ConfigSource | undefined;
    readonly overrides?: Overrides | undefined;
    readonly policyFrom?: PolicySource | undefined;
    /** Where a label can approve a break, a base that has `approvers` decides the policy. */
    readonly takesApprovals?: boolean | undefined;
}
export interface Configs {
    readonly baseConfig: Config;
    readonly headConfig: Config;
    /** As the base's file has them. Under `types-from: pipeline`, `baseConfig` has the head's. */
    readonly baseOptions: MappingOptions;
    readonly policyFrom: PolicySource;
    readonly approvers: readonly string[];
    /** Why the base's policy should decide and is not known. Nothing is accepted until that is mended. */
    readonly policyFlaw: string | undefined;
    readonly changesPolicy: boolean;
    readonly changesOptions: boolean;
    /** They say which config is broken. */
    readonly notices: readonly string[];
    /** They say what the change does to the config, which in a changelog is no news. */
    readonly editNotices: readonly string[];
}
/** For a config file that is broken, the default policy stands in. */
export declare function loadConfigs(request: ConfigRequest, baseFolder: string): Promise<Configs>;
/** `refs` says where files are, and so always belongs to its own revision. */
export declare function mappedWith(config: Config, options: MappingOptions): Config;
/** In a monorepo, a run from the root must not pass for a check of each project by its own settings. */
export declare function unappliedConfigs(compared: readonly string[], { base, head, folder, config }: ConfigRequest): string[];

import {
  type Config,
  changedPolicyKeys,
  DEFAULT_CONFIG,
  type Overrides,
  type PolicySource,
  withOverrides,
} from '../config/config.js';
import { type ConfigSource, loadConfig } from '../config/locate.js';
import { DriftError, formatPlace, UnreadableError } from '../errors.js';
import type { MappingOptions } from '../mapping/options.js';
import type { Revision } from '../revisions/revision.js';
import { code, listOf } from '../wording.js';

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
  /** In a changelog, a changed policy is no news. */
  readonly isHistory?: boolean | undefined;
  /** What was wrong with an old release cannot be mended, so it must not block. */
  readonly isPastRelease?: boolean | undefined;
}

interface Configs {
  readonly baseConfig: Config;
  readonly headConfig: Config;
  readonly changesPolicy: boolean;
}

export async function loadConfigs(request: ConfigRequest, notices: string[]): Promise<Configs> {
  const load = async (revision: Revision, standIn?: MappingOptions): Promise<Config> => {
    const config = await loadConfig(revision, request.folder ?? '', request.config).catch((error: unknown) => {
      if (!standIn || !(error instanceof DriftError) || error instanceof UnreadableError) throw error;
      notices.push(`The old config is broken at ${code(formatPlace(error))}, so the default policy stands in for it.`);
      return { ...DEFAULT_CONFIG, options: standIn };
    });
    return withOverrides(config, request.overrides ?? {});
  };
  const headConfig = await load(request.head, request.isPastRelease ? DEFAULT_CONFIG.options : undefined);
  const baseConfig = await load(request.base, headConfig.options);
  const usesBase = request.policyFrom === 'base';
  const changedKeys = changedPolicyKeys(baseConfig.policy, headConfig.policy);
  const changesPolicy = changedKeys.length > 0 && !request.isHistory;
  if (changesPolicy) {
    const effect = usesBase ? "The base's policy was applied" : 'The new policy was applied, also to this change';
    const file = code(headConfig.file ?? baseConfig.file ?? '');
    notices.push(`This change edits the policy in ${file}: ${listOf(changedKeys.map(code))}. ${effect}.`);
  }
  const { policy } = usesBase && request.target ? await load(await request.target(), headConfig.options) : baseConfig;
  return { baseConfig: { ...baseConfig, policy }, headConfig, changesPolicy };
}

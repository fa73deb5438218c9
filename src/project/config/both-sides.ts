import { isConfigFile } from '../../documents/file-names.js';
import type { Revision } from '../../documents/revisions/revision.js';
import type { MappingOptions } from '../../mapping/options.js';
import { changedOptions } from '../../mapping/options.js';
import { NONE } from '../../support/collections.js';
import { DriftError, formatPlace, UnreadableError } from '../../support/errors.js';
import { code, listOf, plural } from '../../support/wording.js';
import {
  type Config,
  changedPolicyKeys,
  DEFAULT_CONFIG,
  type Overrides,
  type PolicySource,
  withOverrides,
} from './config.js';
import { type ConfigSource, loadConfig } from './locate.js';
import { configsBelow } from './projects.js';

const MAX_NAMED_CONFIGS = 3;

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

export async function loadConfigs(request: ConfigRequest, baseFolder: string, notices: string[]): Promise<Configs> {
  const load = async (revision: Revision, folder: string, standIn?: MappingOptions): Promise<Config> => {
    const config = await loadConfig(revision, folder, request.config).catch((error: unknown) => {
      if (!standIn || !(error instanceof DriftError) || error instanceof UnreadableError) throw error;
      const notice = `The old config is broken at ${code(formatPlace(error))}, so the default policy stands in for it.`;
      if (!notices.includes(notice)) notices.push(notice);
      return { ...DEFAULT_CONFIG, options: standIn };
    });
    return withOverrides(config, request.overrides ?? {});
  };
  const headConfig = await load(
    request.head,
    request.folder ?? '',
    request.isPastRelease ? DEFAULT_CONFIG.options : undefined,
  );
  const baseConfig = await load(request.base, baseFolder, headConfig.options);
  const asksBase = request.policyFrom === 'base' || request.takesApprovals;
  const target =
    asksBase && request.target ? await load(await request.target(), baseFolder, headConfig.options) : baseConfig;
  const approvers = request.takesApprovals ? target.policy.approvers : NONE;
  const usesBase = request.policyFrom === 'base' || approvers.length > 0;
  const changedKeys = changedPolicyKeys(baseConfig.policy, headConfig.policy);
  const changesPolicy = changedKeys.length > 0 && !request.isHistory;
  if (changesPolicy) {
    const effect = usesBase ? "The base's policy was applied" : 'The new policy was applied, also to this change';
    const file = code(headConfig.file ?? baseConfig.file ?? '');
    notices.push(`This change edits the policy in ${file}: ${listOf(changedKeys.map(code))}. ${effect}.`);
  }
  const { policy } = usesBase ? target : baseConfig;
  const options = changedOptions(baseConfig.options, headConfig.options);
  const isCorrection = (usesBase ? policy : headConfig.policy).typesFrom === 'pipeline';
  const changesOptions = options.length > 0 && !request.isHistory;
  if (changesOptions) {
    const effect = isCorrection
      ? 'With `types-from: pipeline` that changes no table, so both sides were mapped alike.'
      : 'Each side was mapped with its own.';
    const names = `${options.length > 1 ? 'options' : 'option'} ${listOf(options.map(code))}`;
    notices.push(
      `This change edits the mapping ${names} in ${code(headConfig.file ?? baseConfig.file ?? '')}. ${effect}${usesBase ? " Its schema edits were judged with the base's options too." : ''}`,
    );
  }
  const shared = request.keepsBaseOptions ? baseConfig : isCorrection ? headConfig : undefined;
  return {
    baseConfig: mappedLike({ ...baseConfig, policy }, shared),
    headConfig: mappedLike(headConfig, shared),
    policyFrom: usesBase ? 'base' : 'head',
    approvers,
    changesPolicy: changesPolicy || changesOptions,
    changesOptions,
  };
}

/** `refs` says where files are, and so always belongs to its own revision. */
function mappedLike(config: Config, other: Config | undefined): Config {
  return other ? { ...config, options: { ...other.options, refs: config.options.refs } } : config;
}

/** In a monorepo, a run from the root must not pass for a check of each project by its own settings. */
export function unappliedConfigs(
  compared: readonly string[],
  { base, head, folder = '', config, isHistory }: ConfigRequest,
): string[] {
  if (config || isHistory) return [];
  const edited = [...head.paths()].filter(
    (path) => isConfigFile(path) && base.entry(path)?.contentId !== head.entry(path)?.contentId,
  );
  const files = configsBelow(folder, [...compared, ...edited], head);
  if (files.length === 0) return [];
  const others = files.length > MAX_NAMED_CONFIGS ? [plural(files.length - MAX_NAMED_CONFIGS, 'other')] : [];
  const names = listOf([...files.slice(0, MAX_NAMED_CONFIGS).map(code), ...others]);
  return [`This run did not apply ${names}. To check a project by its own config, run the check in its folder.`];
}

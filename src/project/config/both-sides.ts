import { hasDataName, isConfigFile } from '../../documents/file-names.js';
import { folderOf } from '../../documents/revisions/paths.js';
import type { Revision } from '../../documents/revisions/revision.js';
import type { MappingOptions } from '../../mapping/options.js';
import { changedOptions, DEFAULT_MAPPING } from '../../mapping/options.js';
import { NONE, present, unique } from '../../support/collections.js';
import { DriftError, formatPlace, orUndefined, UnreadableError } from '../../support/errors.js';
import { code, listOf, plural } from '../../support/wording.js';
import {
  type Config,
  changedPolicyKeys,
  DEFAULT_CONFIG,
  type Overrides,
  type PolicySource,
  parseConfig,
  withOverrides,
} from './config.js';
import { type ConfigSource, configsBelow, loadConfig } from './locate.js';

const MAX_NAMED_CONFIGS = 3;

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
export async function loadConfigs(request: ConfigRequest, baseFolder: string): Promise<Configs> {
  const load = async (revision: Revision, folder: string, options: MappingOptions): Promise<Config> => {
    const config = await loadConfig(revision, folder, request.config).catch((flaw: unknown) => {
      if (!(flaw instanceof DriftError) || flaw instanceof UnreadableError) throw flaw;
      return { ...DEFAULT_CONFIG, options, flaw };
    });
    return withOverrides(config, request.overrides ?? {});
  };
  const headConfig = await load(request.head, request.folder ?? '', DEFAULT_MAPPING);
  const baseConfig = await load(request.base, baseFolder, headConfig.options);
  const editNotices: string[] = [];
  const asksBase = request.policyFrom === 'base' || request.takesApprovals;
  const target =
    asksBase && request.target ? await load(await request.target(), baseFolder, headConfig.options) : baseConfig;
  const approvers = request.takesApprovals ? target.policy.approvers : NONE;
  const policyFlaw = asksBase ? await findPolicyFlaw(request, target) : undefined;
  const usesBase = request.policyFrom === 'base' || approvers.length > 0 || policyFlaw !== undefined;
  const changedKeys = changedPolicyKeys(baseConfig.policy, headConfig.policy);
  const changesPolicy = changedKeys.length > 0;
  if (changesPolicy) {
    const effect = usesBase ? "The base's policy was applied" : 'The new policy was applied, also to this change';
    const file = code(headConfig.file ?? baseConfig.file ?? '');
    editNotices.push(`This change edits the policy in ${file}: ${listOf(changedKeys.map(code))}. ${effect}.`);
  }
  const { policy } = usesBase ? target : baseConfig;
  const options = changedOptions(baseConfig.options, headConfig.options);
  const isCorrection = (usesBase ? policy : headConfig.policy).typesFrom === 'pipeline';
  const changesOptions = options.length > 0;
  if (changesOptions) {
    const effect = isCorrection
      ? 'With `types-from: pipeline` that changes no table, so both sides were mapped alike.'
      : 'Each side was mapped with its own.';
    const names = `${options.length > 1 ? 'options' : 'option'} ${listOf(options.map(code))}`;
    editNotices.push(
      `This change edits the mapping ${names} in ${code(headConfig.file ?? baseConfig.file ?? '')}. ${effect}${usesBase ? " Its schema edits were judged with the base's options too." : ''}`,
    );
  }
  const flaws = present([headConfig.flaw, baseConfig.flaw, target.flaw]).map(formatPlace);
  return {
    baseConfig: mappedWith({ ...baseConfig, policy }, (isCorrection ? headConfig : baseConfig).options),
    baseOptions: baseConfig.options,
    headConfig,
    policyFlaw,
    notices: policyFlaw
      ? [`No break can be accepted in this change, because ${policyFlaw}. Merge the config file by itself first.`]
      : unique(flaws).map(
          (place) => `The old config is broken at ${code(place)}, so the default policy stands in for it.`,
        ),
    editNotices,
    policyFrom: usesBase ? 'base' : 'head',
    approvers,
    changesPolicy: changesPolicy || changesOptions,
    changesOptions,
  };
}

/** The defaults have no `approvers`, so they must not stand in for a policy that may have some. */
async function findPolicyFlaw({ base, head, config }: ConfigRequest, target: Config): Promise<string | undefined> {
  if (target.flaw) return `the old config is broken at ${code(formatPlace(target.flaw))}`;
  if (!config || target.file !== undefined) return undefined;
  const gone = [...base.paths()].filter((path) => hasDataName(path) && !head.entry(path));
  await base.load(gone);
  const hasKeys = (path: string): boolean =>
    Object.keys(orUndefined(() => parseConfig(base.read(path), path, folderOf(path)))?.lines ?? {}).some(
      (key) => key !== '$schema',
    );
  const old = gone.find((path) => isConfigFile(path) || hasKeys(path));
  return old && `it removes the config file ${code(old)}, and the base has no ${code(config.file)}`;
}

/** `refs` says where files are, and so always belongs to its own revision. */
export function mappedWith(config: Config, options: MappingOptions): Config {
  return { ...config, options: { ...options, refs: config.options.refs } };
}

/** In a monorepo, a run from the root must not pass for a check of each project by its own settings. */
export function unappliedConfigs(
  compared: readonly string[],
  { base, head, folder = '', config }: ConfigRequest,
): string[] {
  if (config) return [];
  const edited = [...head.paths()].filter(
    (path) => isConfigFile(path) && base.entry(path)?.contentId !== head.entry(path)?.contentId,
  );
  const files = configsBelow(folder, [...compared, ...edited], head);
  if (files.length === 0) return [];
  const others = files.length > MAX_NAMED_CONFIGS ? [plural(files.length - MAX_NAMED_CONFIGS, 'other')] : [];
  const names = listOf([...files.slice(0, MAX_NAMED_CONFIGS).map(code), ...others]);
  return [`This run did not apply ${names}. To check a project by its own config, run the check in its folder.`];
}

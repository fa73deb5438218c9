import {
  type Config,
  changedPolicyKeys,
  DEFAULT_CONFIG,
  type Overrides,
  type PolicySource,
  withOverrides,
} from '../config/config.js';
import { type ConfigSource, loadConfig } from '../config/locate.js';
import { CONFIG_NAMES, hasDataName } from '../documents/file-names.js';
import { ContentCache } from '../documents/store.js';
import { DriftError, formatPlace, UnreadableError } from '../errors.js';
import { folderOf, joinPath } from '../revisions/paths.js';
import type { Revision } from '../revisions/revision.js';
import { code, listOf } from '../wording.js';
import { affectedPaths } from './affected.js';
import { Comparer, type Outcome } from './comparer.js';
import { Pairer, type Sides } from './pairing.js';
import { Selection, Side } from './side.js';

export interface CheckRequest {
  readonly base: Revision;
  readonly head: Revision;
  /** Where the search for the config file starts. */
  readonly folder?: string | undefined;
  /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
  readonly scope?: string | undefined;
  readonly config?: ConfigSource | undefined;
  readonly overrides?: Overrides | undefined;
  readonly policyFrom?: PolicySource | undefined;
  /** YYYY-MM-DD, for the end dates of waivers. */
  readonly today?: string | undefined;
  /** In a changelog, a changed policy is no news. */
  readonly isHistory?: boolean | undefined;
  /** For old releases, from before there were schemas. */
  readonly mayMatchNothing?: boolean | undefined;
  /** Shared between checks of one repository, it saves parsing a file twice. */
  readonly cache?: ContentCache | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export async function checkRevisions(request: CheckRequest): Promise<Outcome> {
  const notices: string[] = [];
  const sides = await openSides(request, notices);
  const { base, head } = sides;
  const config = sides.policyFrom === 'base' ? base.config : head.config;
  if (!request.mayMatchNothing) requireMatch(sides, config);
  const { paths, errors } = await affectedPaths(base, head);
  const pairer = new Pairer(sides);
  const pairings = pairer.pair(paths).sort((first, second) => Number(!first.after) - Number(!second.after));
  const configFile = head.config.file ?? (joinPath(request.scope ?? '', CONFIG_NAMES[0]) as string);
  const comparer = new Comparer({ base, head, config, configFile, today: request.today });
  for (const [index, pairing] of pairings.entries()) {
    request.onProgress?.(index, pairings.length);
    comparer.add(pairing);
  }
  request.onProgress?.(pairings.length, pairings.length);
  const changesPolicy = changedPolicyKeys(base.config.policy, head.config.policy).length > 0;
  return { ...comparer.finish([...errors, ...pairer.errors], notices), changesPolicy };
}

async function openSides(request: CheckRequest, notices: string[]): Promise<Sides> {
  const { folder = '', overrides = {}, policyFrom = 'head', cache = new ContentCache() } = request;
  if (request.config && !request.config.content && !request.head.entry(request.config.file)) {
    throw new DriftError('no such config file', { file: request.config.file });
  }
  const headConfig = withOverrides(await loadConfig(request.head, folder, request.config), overrides);
  const baseConfig = withOverrides(await loadBaseConfig(request, headConfig, notices), overrides);
  const changedKeys = changedPolicyKeys(baseConfig.policy, headConfig.policy);
  if (changedKeys.length > 0 && !request.isHistory) {
    const effect =
      policyFrom === 'base' ? "The base's policy was applied" : 'The new policy was applied, also to this change';
    notices.push(
      `This change edits the policy in ${code(headConfig.file ?? baseConfig.file ?? '')}: ${listOf(changedKeys.map(code))}. ${effect}.`,
    );
  }
  const select = (config: Config): Selection =>
    new Selection(config, request.scope ?? (request.config ? '' : folderOf(config.file ?? '')));
  const [atBase, atHead] = [select(baseConfig), select(headConfig)];
  const isReadable = (path: string): boolean =>
    hasDataName(path) || atHead.verdict(path) !== 'no' || atBase.verdict(path) !== 'no';
  const [selection, otherSelection] = policyFrom === 'base' ? [atBase, atHead] : [atHead, atBase];
  const base = new Side(request.base, baseConfig, isReadable, cache);
  return { base, head: new Side(request.head, headConfig, isReadable, cache), selection, otherSelection, policyFrom };
}

async function loadBaseConfig(request: CheckRequest, headConfig: Config, notices: string[]): Promise<Config> {
  try {
    return await loadConfig(request.base, request.folder ?? '', request.config);
  } catch (error) {
    if (!(error instanceof DriftError) || error instanceof UnreadableError) throw error;
    notices.push(`The base's config is broken at ${code(formatPlace(error))}, so the default policy stands in for it.`);
    return { ...DEFAULT_CONFIG, options: headConfig.options };
  }
}

function requireMatch({ base, head, selection }: Sides, { policy, file, lines }: Config): void {
  if (policy.schemas.length === 0) return;
  for (const { revision } of [head, base]) {
    for (const path of revision.paths()) if (selection.lists(path) && head.store.isReadable(path)) return;
  }
  const place = lines.schemas === undefined ? {} : { file, line: lines.schemas };
  throw new DriftError(`\`schemas\` matches no schema file on either side: ${listOf(policy.schemas.map(code))}`, place);
}

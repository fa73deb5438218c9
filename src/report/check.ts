import type { Config } from '../config/config.js';
import { CONFIG_NAMES, hasDataName } from '../documents/file-names.js';
import { ContentCache } from '../documents/store.js';
import { DriftError } from '../errors.js';
import { folderOf, isInside, joinPath } from '../revisions/paths.js';
import { code, listOf } from '../wording.js';
import { type Affected, affectedAmong, differingPaths, isAllRemapped } from './affected.js';
import { Comparer, type Outcome } from './comparer.js';
import { type ConfigRequest, loadConfigs } from './configs.js';
import { removedFragments } from './fragments.js';
import { compareInIsolation } from './isolated.js';
import { Pairer, type Sides } from './pairing.js';
import { Selection } from './selection.js';
import { Side } from './side.js';

export interface CheckRequest extends ConfigRequest {
  /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
  readonly scope?: string | undefined;
  /** YYYY-MM-DD, for the end dates of waivers. */
  readonly today?: string | undefined;
  /** Shared between checks of one repository, it saves parsing a file twice. */
  readonly cache?: ContentCache | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export async function checkRevisions(request: CheckRequest): Promise<Outcome> {
  const notices: string[] = [];
  const sides = await openSides(request, notices);
  const { base, head } = sides;
  if (!request.isPastRelease) requireMatch(sides, decidingConfig(sides));
  const compare = (paths: readonly string[], errors: readonly DriftError[] = []): Outcome => ({
    ...compareAffected({ paths, errors }, sides, request, notices),
    changesPolicy: sides.changesPolicy,
  });
  const differing = differingPaths(base, head);
  if (!isAllRemapped(base, head)) {
    if (differing.length === 0) return compare([]);
    // A changelog makes many checks, which share what the first has read.
    const outcome = request.isHistory ? undefined : await compareInIsolation({ differing, base, head, compare });
    if (outcome) return outcome;
  }
  const { paths, errors } = await affectedAmong(head.loadablePaths(), differing, base, head);
  return compare(paths, errors);
}

function compareAffected(
  { paths, errors }: Affected,
  sides: Sides,
  request: CheckRequest,
  notices: readonly string[],
): Outcome {
  const { base, head } = sides;
  const pairer = new Pairer(sides);
  const pairings = pairer.pair(paths);
  const comparer = new Comparer({
    base,
    head,
    config: decidingConfig(sides),
    configFile: head.config.file ?? (joinPath(request.scope ?? '', CONFIG_NAMES[0]) as string),
    today: request.today,
    fragments: removedFragments(pairings, base),
  });
  for (const [index, pairing] of pairings.entries()) {
    request.onProgress?.(index, pairings.length);
    comparer.add(pairing);
  }
  request.onProgress?.(pairings.length, pairings.length);
  return comparer.finish([...errors, ...pairer.errors], notices);
}

function decidingConfig({ base, head, policyFrom }: Sides): Config {
  return policyFrom === 'base' ? base.config : head.config;
}

async function openSides(request: CheckRequest, notices: string[]): Promise<Sides & { changesPolicy: boolean }> {
  const { policyFrom = 'head', cache = new ContentCache() } = request;
  const { baseConfig, headConfig, changesPolicy } = await loadConfigs(request, notices);
  const [atBase, atHead] = [baseConfig, headConfig].map(
    (config) => new Selection(config, scopeOf(config, request)),
  ) as [Selection, Selection];
  const isReadable = (path: string): boolean =>
    hasDataName(path) || atHead.verdict(path) !== 'no' || atBase.verdict(path) !== 'no';
  const [selection, otherSelection] = policyFrom === 'base' ? [atBase, atHead] : [atHead, atBase];
  const [base, head] = [
    new Side(request.base, baseConfig, isReadable, cache),
    new Side(request.head, headConfig, isReadable, cache),
  ];
  return { base, head, selection, otherSelection, policyFrom, changesPolicy };
}

/** Globs may reach out of the folder that they were written for, but not out of a narrower one that was asked for. */
function scopeOf({ policy, file }: Config, request: CheckRequest): string {
  const configFolder = folderOf(file ?? '');
  if (policy.schemas.length === 0) return request.scope ?? (request.config ? '' : configFolder);
  const isNarrower =
    request.scope !== undefined && !request.overrides?.schemas && isInside(request.scope, configFolder);
  return isNarrower ? request.scope : '';
}

function requireMatch({ base, head, selection }: Sides, { policy, file, lines }: Config): void {
  if (policy.schemas.length === 0) return;
  for (const { revision } of [head, base]) {
    for (const path of revision.paths()) if (selection.lists(path) && head.store.isReadable(path)) return;
  }
  const place = lines.schemas === undefined ? {} : { file, line: lines.schemas };
  throw new DriftError(`\`schemas\` matches no schema file on either side: ${listOf(policy.schemas.map(code))}`, place);
}

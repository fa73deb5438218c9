import { CONFIG_NAMES, hasDataName } from '../../documents/file-names.js';
import { folderOf, isInside, joinPath } from '../../documents/revisions/paths.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { folderLinksIn } from '../../documents/revisions/symlinks.js';
import { ContentCache } from '../../documents/store.js';
import { DriftError } from '../../support/errors.js';
import { code, listOf } from '../../support/wording.js';
import type { Configs } from '../config/both-sides.js';
import { type ConfigRequest, loadConfigs } from '../config/both-sides.js';
import type { Config, Overrides, PolicySource } from '../config/config.js';
import { matcherOf, splitSelector } from '../config/globs.js';
import { formerFolder } from '../config/locate.js';
import { type SchemaStatus, Selection } from './selection.js';
import { Side } from './side.js';

export interface SidesRequest extends ConfigRequest {
  /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
  readonly scope?: string | undefined;
  /** Shared between checks of one repository, it saves parsing a file twice. */
  readonly cache?: ContentCache | undefined;
}

export interface BothSides {
  readonly base: Side;
  readonly head: Side;
  /** The config whose policy decides. */
  readonly config: Config;
  /** The file that waivers belong in. It need not exist yet. */
  readonly configFile: string;
  readonly policyFrom: PolicySource;
}

/** The two sides of a change in a repository, with the files that each takes for schemas. */
export interface Sides extends BothSides, Omit<Configs, 'baseConfig' | 'headConfig'> {
  /** The head is mapped with the base's options in place of its own. */
  readonly usesBaseOptions?: true;
  /** The policy's own selection. */
  readonly selection: Selection;
  /** The other side's, so that no change of `schemas` or `exclude` hides a break that comes with it. */
  readonly otherSelection: Selection;
}

/** Reads each revision's config, and works out which files it takes for schemas. */
export async function openSides(request: SidesRequest): Promise<Sides> {
  const { cache = new ContentCache(), folder = '', scope } = request;

  const baseFolder = request.config ? folder : formerFolder(folder, request.base, request.head);
  const { baseConfig, headConfig, policyFrom, ...changes } = await loadConfigs(request, baseFolder);
  const [atBase, atHead] = await Promise.all([
    loadSelection(request.base, baseConfig, scope === folder ? { ...request, scope: baseFolder } : request),
    loadSelection(request.head, headConfig, request),
  ]);
  const isReadable = (path: string): boolean =>
    hasDataName(path) || atHead.statusOf(path) !== 'no' || atBase.statusOf(path) !== 'no';
  const base = new Side(request.base, baseConfig, isReadable, cache);
  const head = new Side(request.head, headConfig, isReadable, cache);
  const [config, selection, otherSelection] =
    policyFrom === 'base' ? [baseConfig, atBase, atHead] : [headConfig, atHead, atBase];
  const configFile = headConfig.file ?? (joinPath(scope ?? '', CONFIG_NAMES[0]) as string);
  return { base, head, policyFrom, config, configFile, selection, otherSelection, ...changes };
}

/** The same sides, both mapped with the base's options. */
export function withBaseOptions(sides: Sides): Sides {
  return {
    ...sides,
    usesBaseOptions: true,
    base: sides.base.withOptions(sides.baseOptions),
    head: sides.head.withOptions(sides.baseOptions),
  };
}

async function loadSelection(revision: Revision, config: Config, request: SidesRequest): Promise<Selection> {
  const scope = scopeOf(config, request);
  const coversAll = scope === '' && config.policy.schemas.length === 0;
  return new Selection(config, scope, coversAll ? new Map() : await folderLinksIn(revision));
}

/** Globs may reach out of the folder that they were written for, but not out of a narrower one that was asked for. */
function scopeOf({ policy, file }: Config, request: SidesRequest): string {
  const configFolder = folderOf(file ?? '');
  if (policy.schemas.length === 0) return request.scope ?? (request.config ? '' : configFolder);
  const isNarrower =
    request.scope !== undefined && !request.overrides?.schemas && isInside(request.scope, configFolder);
  return isNarrower ? request.scope : '';
}

/** Throws a DriftError if the head's config is broken or its `schemas` matches nothing. What a past commit has cannot be mended, so it is not asked this. */
export function requireUsableConfig({ base, head, selection, config }: Sides): void {
  if (head.config.flaw) throw head.config.flaw;
  const { policy, file, lines } = config;
  if (policy.schemas.length === 0) return;
  for (const { revision } of [head, base]) {
    for (const path of revision.paths()) if (selection.lists(path) && head.store.isReadable(path)) return;
  }
  const place = lines.schemas === undefined ? {} : { file, line: lines.schemas };
  throw new DriftError(`\`schemas\` matches no schema file on either side: ${listOf(policy.schemas.map(code))}`, place);
}

/** Either side's policy can bring a file in. */
export function schemaStatusOf(path: string, { selection, otherSelection }: Sides): SchemaStatus {
  const verdict = selection.statusOf(path);
  return verdict === 'no' ? otherSelection.statusOf(path) : verdict;
}

/** A mistyped glob on the command line or in an input must not hide behind another that matches. */
export function idleGlobNotices({ schemas = [], exclude = [] }: Overrides, { base, head }: Sides): string[] {
  const isIdle = (glob: string): boolean => {
    const matches = matcherOf([splitSelector(glob.replace(/^!/, ''))[0]]);
    return [head, base].every(
      ({ revision }) =>
        ![...revision.paths()].some(
          (path) => matches(path) || (revision.entry(path)?.isSymlink && glob.startsWith(`${path}/`)),
        ),
    );
  };
  return [...schemas, ...exclude].filter(isIdle).map((glob) => `${code(glob)} matches no file.`);
}

/** Two other revisions under the policy of these sides. Their own does not count, as it may be years old. */
export async function openLike(
  sides: Sides,
  request: SidesRequest,
  base: Revision,
  head: Revision,
  own: Overrides = {},
): Promise<Sides> {
  const { folder, scope, config, cache } = request;
  const given = Object.entries(request.overrides ?? {}).filter(([, value]) => value !== undefined);
  const overrides = { ...sides.config.policy, ...Object.fromEntries(given), ...own };
  const opened = await openSides({ base, head, folder, scope, config, cache, overrides });
  return sides.usesBaseOptions ? withBaseOptions(opened) : opened;
}

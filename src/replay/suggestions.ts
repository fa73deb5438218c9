import type { Tag } from '../changelog/history.js';
import { releaseTags } from '../changelog/tags.js';
import { groupBy, maxBy, present, unique } from '../collections.js';
import type { Config, Overrides } from '../config/config.js';
import { FIRST_WAIVERS, waiverLines } from '../config/waiver-layout.js';
import type { Finding } from '../findings/finding.js';
import { isRetyping, ruleOf } from '../findings/rules/index.js';
import type { SchemaReport } from '../report/report.js';
import { folderOf, foldersUpFrom, isInside, nameOf, relativePath } from '../revisions/paths.js';
import { code } from '../wording.js';
import type { ReplayedCommit, Suggestion } from './model.js';

/** A setting to judge a blocked commit again with. */
export interface Trial extends Omit<Suggestion, 'clears'> {
  readonly overrides: Overrides;
  /** False for a finding that the setting cannot touch, which saves the second check. */
  mayClear(finding: Finding): boolean;
}

const DRAFT_FOLDER =
  /(^|[._-])(drafts?|wip|experiment(al|s)?|sandbox|proposals?|proposed|incubat\w+|unreleased|scratch|playground|templates?|generate|generators?|examples?|samples?|tests?|fixtures?)($|[._-])/i;

/** Those that the config does not have yet. */
export function trialsFor({ options, policy }: Config, tags: readonly Tag[]): Trial[] {
  const glob = policy.released === undefined ? releaseGlob(tags) : undefined;
  const ofOption = (setting: string, overrides: Overrides, declares: string, mayClear: Trial['mayClear']): Trial => {
    // Without this key, the change that sets the option would itself be reported as drift.
    const config = policy.typesFrom === undefined ? `${setting}\ntypes-from: pipeline` : setting;
    return { setting, overrides, declares, config, mayClear };
  };
  const takesOptions = policy.typesFrom !== 'export';
  return present([
    glob === undefined
      ? undefined
      : {
          setting: `released: ${JSON.stringify(glob)}`,
          config: `released: ${JSON.stringify(glob)}`,
          overrides: { released: glob },
          declares: `No table is filled from a schema before a tag like ${code(glob)} has it, so what came after the latest tag may change freely.`,
          mayClear: (): boolean => true,
        },
    takesOptions && options.nullable !== 'all'
      ? ofOption(
          'nullable: all',
          { nullable: 'all' },
          'Every column of your tables is nullable, so `required` does not matter to them.',
          ({ rule }) => rule === 'required-field-added' || ruleOf(rule).kind === 'nullability',
        )
      : undefined,
    takesOptions && options.integers !== 'long'
      ? ofOption(
          'integers: long',
          { integers: 'long' },
          'Your tables hold every integer as a long, whatever its bounds.',
          ({ rule }) => isRetyping(rule),
        )
      : undefined,
  ]);
}

/** For the kind of version tag that the repository has most of. */
function releaseGlob(tags: readonly Tag[]): string | undefined {
  const globs = releaseTags(tags).map(
    ({ name, prefix }) => `${prefix}${/^v/i.exec(name.slice(prefix.length))?.[0] ?? '[0-9]'}*`,
  );
  return maxBy(
    groupBy(globs, (glob) => glob),
    ([, members]) => members.length,
  )?.[0];
}

/** A waiver for each folder whose name speaks of drafts, and that holds all that blocks a commit. */
export function draftWaivers(blocked: readonly ReplayedCommit[], config: Config): Suggestion[] {
  const root = folderOf(config.file ?? '');
  const draftFolderOf = ({ file }: SchemaReport): string | undefined =>
    foldersUpFrom(folderOf(file)).findLast((folder) => isInside(folder, root) && DRAFT_FOLDER.test(nameOf(folder)));
  const byFolder = groupBy(blocked, ({ schemas }) => {
    const [only, ...others] = unique(schemas.map(draftFolderOf));
    return others.length === 0 ? only : undefined;
  });
  return [...byFolder].flatMap(([folder, commits]) => {
    if (folder === undefined) return [];
    const glob = `${relativePath(root, folder)}/**`;
    const waiver = `{file: ${JSON.stringify(glob)}, reason: no table is filled from these}`;
    const { where } = config.waiverLayout;
    const hint = where === FIRST_WAIVERS.where ? [] : [`# Put this ${where} the config file.`];
    return {
      setting: `accept: ${glob}`,
      declares: `No table is filled from the schemas in ${code(folder)}, so they may change freely.`,
      config: [...hint, ...waiverLines([waiver], config.waiverLayout)].join('\n'),
      clears: commits.map(({ commit }) => commit),
    };
  });
}

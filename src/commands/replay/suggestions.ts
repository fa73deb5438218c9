import { folderOf, foldersUpFrom, isInside, nameOf, relativePath } from '../../documents/revisions/paths.js';
import type { MappingOptions } from '../../mapping/options.js';
import { changedOptions, optionLines } from '../../mapping/options.js';
import type { Config, Overrides } from '../../project/config/config.js';
import { FIRST_WAIVERS, waiverLines } from '../../project/config/waiver-layout.js';
import { isRetyping, ruleOf } from '../../rules/entries/index.js';
import type { Finding, RuleId } from '../../rules/finding.js';
import { groupBy, maxBy, unique } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import type { SchemaReport } from '../../verdict/report.js';
import type { Tag } from '../changelog/history.js';
import { releaseTags } from '../changelog/tags.js';
import type { ReplayedCommit, Suggestion } from './replay.js';

/** A setting to judge a blocked commit again with. */
export interface Trial extends Omit<Suggestion, 'clears'> {
  readonly overrides: Overrides;
  /** It is tried only for a commit that no earlier one clears. */
  readonly isLastResort: boolean;
  /** False for a finding that the setting cannot touch, which saves the second check. */
  mayClear(finding: Finding): boolean;
}

/** A mapping option that describes what many pipelines do. */
interface Habit {
  readonly overrides: Partial<MappingOptions>;
  readonly declares: string;
  touches(rule: RuleId): boolean;
}

const HABITS: readonly Habit[] = [
  {
    overrides: { nullable: 'all' },
    declares: 'Every column of your tables is nullable, so `required` does not matter to them.',
    touches: (rule) => rule === 'required-field-added' || ruleOf(rule).kind === 'nullability',
  },
  {
    overrides: { integers: 'long' },
    declares: 'Your tables hold every integer as a long, whatever its bounds.',
    touches: isRetyping,
  },
];

const DRAFT_FOLDER =
  /(^|[._-])(drafts?|wip|experiment(al|s)?|sandbox|proposals?|proposed|incubat\w+|unreleased|scratch|playground|templates?|generate|generators?|examples?|samples?|tests?|fixtures?)($|[._-])/i;

/** Those that the config does not have yet. */
export function trialsFor({ options, policy }: Config, tags: readonly Tag[]): Trial[] {
  const glob = policy.released === undefined ? releaseGlob(tags) : undefined;
  const habits =
    policy.typesFrom === 'export'
      ? []
      : HABITS.filter(({ overrides }) => changedOptions(options, { ...options, ...overrides }).length > 0);
  const trialOf = (members: readonly Habit[]): Trial => {
    const overrides = Object.assign({}, ...members.map((each) => each.overrides));
    // Without this key, the change that sets an option would itself be reported as drift.
    const lines = [...optionLines(overrides), ...(policy.typesFrom === undefined ? ['types-from: pipeline'] : [])];
    return {
      setting: optionLines(overrides).join(' and '),
      config: lines.join('\n'),
      declares: members.map(({ declares }) => declares).join(' '),
      overrides,
      isLastResort: members.length > 1,
      mayClear: ({ rule }) => members.some(({ touches }) => touches(rule)),
    };
  };
  return [
    ...(glob === undefined ? [] : [releaseTrial(glob)]),
    ...habits.map((habit) => trialOf([habit])),
    ...(habits.length > 1 ? [trialOf(habits)] : []),
  ];
}

function releaseTrial(glob: string): Trial {
  const setting = `released: ${JSON.stringify(glob)}`;
  const declares = `No table is filled from a schema before a tag like ${code(glob)} has it, so what came after the latest tag may change freely.`;
  return {
    setting,
    config: setting,
    declares,
    overrides: { released: glob },
    isLastResort: false,
    mayClear: () => true,
  };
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
  // The config says that these do fill a table.
  const named = blocked.flatMap(({ schemas }) => schemas.filter(({ table }) => table));
  return [...byFolder].flatMap(([folder, commits]) => {
    if (folder === undefined || named.some(({ file }) => isInside(file, folder))) return [];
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

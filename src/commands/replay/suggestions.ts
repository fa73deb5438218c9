import { folderOf, foldersUpFrom, isInside, nameOf, relativePath } from '../../documents/revisions/paths.js';
import type { MappingOptions } from '../../mapping/options.js';
import { changedOptions, optionLines } from '../../mapping/options.js';
import type { Config, Overrides } from '../../project/config/config.js';
import type { Released } from '../../project/config/keys.js';
import { FIRST_WAIVERS, waiverLines } from '../../project/config/waiver-layout.js';
import type { Sides } from '../../project/sides/sides.js';
import { isRetyping, ruleOf } from '../../rules/entries/index.js';
import type { Finding, RuleId } from '../../rules/finding.js';
import { groupBy, maxBy, NONE, unique } from '../../support/collections.js';
import { code, formatCount, plural } from '../../support/wording.js';
import type { SchemaReport } from '../../verdict/report.js';
import { refsMatching } from '../check/find-releases.js';
import type { History, Tag } from '../history.js';
import { takeSurvey } from '../list/survey.js';
import { releaseTags } from '../release-tags.js';
import type { ReplayedCommit, Suggestion } from './replay.js';

/** A setting to judge a blocked commit again with. */
export interface Trial extends Omit<Suggestion, 'clears'> {
  readonly overrides: Overrides;
  /** It is tried only for a commit that no earlier one clears. */
  readonly isLastResort: boolean;
  /** It rests on a release so old that it is suggested last. */
  readonly isDoubtful?: boolean;
  /** False for a finding that the setting cannot touch, which saves the second check. */
  mayClear(finding: Finding): boolean;
}

/** A mapping option that describes what many pipelines do. */
interface Habit {
  readonly overrides: Partial<MappingOptions>;
  readonly declares: string;
  readonly price: string;
  touches(rule: RuleId): boolean;
}

const HABITS: readonly Habit[] = [
  {
    overrides: { nullable: 'all' },
    declares: 'Every column of your tables is nullable, so `required` does not matter to them.',
    price: 'No change to `required` is reported, in any schema.',
    touches: (rule) => rule === 'required-field-added' || ruleOf(rule).kind === 'nullability',
  },
  {
    overrides: { integers: 'long' },
    declares: 'Your tables hold every integer as a long, whatever its bounds.',
    price: "No change to an integer's bounds is reported, in any schema.",
    touches: isRetyping,
  },
];

const DRAFT_FOLDER =
  /(^|[._-])(drafts?|wip|experiment(al|s)?|sandbox|proposals?|proposed|incubat\w+|unreleased|scratch|playground|templates?|generate|generators?|examples?|samples?|tests?|fixtures?)($|[._-])/i;

/** Those that the config does not have yet. */
export function optionTrials({ options, policy }: Config): Trial[] {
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
      price: members.map(({ price }) => price).join(' '),
      overrides,
      isLastResort: members.length > 1,
      mayClear: ({ rule }) => members.some(({ touches }) => touches(rule)),
    };
  };
  return [...habits.map((habit) => trialOf([habit])), ...(habits.length > 1 ? [trialOf(habits)] : [])];
}

const USUAL_AFTER_DAYS = 7;
const STALE_DAYS = 365;
const STALE_WARNING = ' If a table was filled from anything newer, this is not true of you.';
const RELEASE_BRANCH = /^(?:(?:release|releases|rel|stable)[/-]|v?(?=\d+\.[\dx]))/;

/** A form of `released` for each kind of release that the repository shows, and `after-days`, which needs none. */
export async function releaseTrials({ policy }: Config, history: History, tip: string): Promise<Trial[]> {
  if (policy.released !== undefined) return [];
  const trial = (released: string | Released, written: string, declares: string, price: string): Trial => {
    const setting = `released: ${written}`;
    return {
      setting,
      config: setting,
      declares,
      price,
      overrides: { released },
      isLastResort: false,
      mayClear: () => true,
    };
  };
  const ageOf = async (noun: string, { name, commit }: Tag): Promise<string> => {
    const [made, now] = [await history.dateOf(await history.resolve(commit)), await history.dateOf(tip)];
    const days = Math.max(Math.round((Date.parse(now) - Date.parse(made)) / 86_400_000), 0);
    const warning = days > STALE_DAYS ? STALE_WARNING : '';
    return `The newest ${noun}, ${code(name)}, is from ${made}, ${plural(days, 'day')} before the last commit. All that came since may break unchecked.${warning}`;
  };
  const [tags, branches] = [await history.tags().catch(() => NONE), await history.branches().catch(() => NONE)];
  const trials: Trial[] = [];
  const tagGlob = releaseGlob(tags);
  if (tagGlob !== undefined) {
    const newest = releaseTags(refsMatching(tags, tagGlob))[0] as Tag;
    const declares = `No table is filled from a schema before a tag like ${code(tagGlob)} has it.`;
    trials.push(trial(tagGlob, JSON.stringify(tagGlob), declares, await ageOf('tag', newest)));
  }
  const branchGlob = commonest(
    branches.flatMap(
      ({ name }) =>
        RELEASE_BRANCH.exec(name)?.map((start) => (/[/-]$/.test(start) ? `${start}*` : `${start}[0-9]*.*`)) ?? [],
    ),
  );
  if (branchGlob !== undefined) {
    const newest = refsMatching(branches, branchGlob).sort((first, second) =>
      second.name.localeCompare(first.name, 'en', { numeric: true }),
    )[0] as Tag;
    const declares = `No table is filled from a schema before a branch like ${code(branchGlob)} has it.`;
    trials.push(
      trial(
        { branches: branchGlob },
        `{branches: ${JSON.stringify(branchGlob)}}`,
        declares,
        await ageOf('branch', newest),
      ),
    );
  }
  const days = plural(USUAL_AFTER_DAYS, 'day');
  const price = `For ${days} after it is merged, any column may change or go, unless a known query uses it.`;
  const recent = trial(
    { 'after-days': USUAL_AFTER_DAYS },
    `{after-days: ${USUAL_AFTER_DAYS}}`,
    `Nobody depends on a column in its first ${days}.`,
    price,
  );
  return [...trials, recent].map((each) => ({ ...each, isDoubtful: each.price?.includes(STALE_WARNING) === true }));
}

function commonest(texts: readonly string[]): string | undefined {
  return maxBy(
    groupBy(texts, (text) => text),
    ([, members]) => members.length,
  )?.[0];
}

/** For the kind of version tag that the repository has most of. */
function releaseGlob(tags: readonly Tag[]): string | undefined {
  const globs = releaseTags(tags).map(
    ({ name, prefix }) => `${prefix}${/^v/i.exec(name.slice(prefix.length))?.[0] ?? '[0-9]'}*`,
  );
  return commonest(globs);
}

/** A waiver for each folder whose name speaks of drafts, and that holds all that blocks a commit. */
export async function draftWaivers(blocked: readonly ReplayedCommit[], sides: Sides): Promise<Suggestion[]> {
  const { config } = sides;
  const root = folderOf(config.file ?? '');
  const draftFolderOf = ({ file }: SchemaReport): string | undefined =>
    foldersUpFrom(folderOf(file)).findLast((folder) => isInside(folder, root) && DRAFT_FOLDER.test(nameOf(folder)));
  const byFolder = groupBy(blocked, ({ schemas }) => {
    const [only, ...others] = unique(schemas.map(draftFolderOf));
    return others.length === 0 ? only : undefined;
  });
  // The config says that these do fill a table.
  const named = blocked.flatMap(({ schemas }) => schemas.filter(({ table }) => table));
  const all = [...byFolder.keys()].some(Boolean) ? (await takeSurvey(sides)).schemas : NONE;
  return [...byFolder].flatMap(([folder, commits]) => {
    if (folder === undefined || named.some(({ file }) => isInside(file, folder))) return [];
    const glob = `${relativePath(root, folder)}/**`;
    const waiver = `{file: ${JSON.stringify(glob)}, reason: no table is filled from these}`;
    const covered = all.filter(({ file }) => isInside(file, folder)).length;
    const { where } = config.waiverLayout;
    const hint = where === FIRST_WAIVERS.where ? [] : [`# Put this ${where} the config file.`];
    return {
      setting: `accept: ${glob}`,
      declares: `No table is filled from the schemas in ${code(folder)}, so they may change freely.`,
      price: `It covers ${describeShare(covered, all.length)}.`,
      config: [...hint, ...waiverLines([waiver], config.waiverLayout)].join('\n'),
      clears: commits.map(({ commit }) => commit),
    };
  });
}

function describeShare(covered: number, total: number): string {
  if (covered === 0) return 'no schema today, but any that is put there later';
  return covered === total
    ? `all ${plural(covered, 'schema')}, so the check could never fail`
    : `${formatCount(covered)} of ${plural(total, 'schema')}`;
}

import { GLOB_OPTIONS } from '../../project/config/globs.js';
import type { Released } from '../../project/config/keys.js';
import { groupBy, maxBy, NONE, present, uniqueBy } from '../../support/collections.js';
import { daysAfter } from '../../support/days.js';
import { DriftError } from '../../support/errors.js';
import libraries from '../../support/libraries.cjs';
import { code, plural } from '../../support/wording.js';
import type { History, Tag } from '../history.js';
import { releaseTags } from '../release-tags.js';

/** A commit that users can depend on. */
export interface Release {
  /** Completes "it breaks nothing that …". */
  readonly has: string;
  readonly commit: string;
}

/** The change that releases are looked up for. */
export interface ChangeInHistory {
  readonly base: string;
  /** The tip of the base branch, which may be ahead of `base`. */
  readonly tip: string;
  readonly day: string;
  /** The head, if it was merged in the past. What came after it does not count. */
  readonly past: string | undefined;
}

/** Every commit that `released` stands for. Throws a DriftError if one of its forms stands for none. */
export async function findReleases(
  released: string | Released,
  history: History,
  change: ChangeInHistory,
): Promise<Release[]> {
  const { tags, branches, 'after-days': days }: Released = typeof released === 'string' ? { tags: released } : released;
  await history.resolve(change.base);
  const releases = [
    ...(tags === undefined ? NONE : await findTags(tags, history, change)),
    ...(branches === undefined ? NONE : await findBranches(branches, history, change)),
  ];
  if (days !== undefined) {
    const endOfDay = Date.parse(daysAfter(change.day, 1 - days)) / 1000 - 1;
    const commit = await history.commitAt(await history.resolve(change.tip), endOfDay);
    releases.push({ has: `the base branch had ${plural(days, 'day')} before`, commit });
  }
  return releases;
}

/** The highest version, wherever it was tagged, and the latest tag among the base's ancestors. */
async function findTags(glob: string, history: History, { base, past }: ChangeInHistory): Promise<Release[]> {
  let tags = refsMatching(await history.tags(true), glob);
  if (past !== undefined && tags.length > 0) {
    const [times, time] = [await history.tagTimes(), await history.timeOf(past)];
    tags = tags.filter(({ name, commit }) => commit !== past && (times.get(name) ?? 0) <= time);
  }
  if (tags.length === 0) throw new DriftError(`no tag matches ${code(glob)}`);
  const byCommit = groupBy(tags, ({ commit }) => commit);
  const ancestors = [...(await history.ancestorsOf(base))].flatMap((commit) => byCommit.get(commit) ?? []);
  const times = tags.some(({ name }) => /\d/.test(name)) ? undefined : await history.tagTimes();
  // A name such as `v2.0.0rc1` or `v1.1` is no semantic version, and may be the highest all the same.
  const byNumbers = tags
    .filter(({ name }) => /\d/.test(name))
    .sort((first, second) => second.name.localeCompare(first.name, 'en', { numeric: true }));
  const highest = [releaseTags(tags)[0], times ? maxBy(tags, ({ name }) => times.get(name) ?? 0) : byNumbers[0]];
  // A fix of an old release may have been merged after a higher one, so the latest ancestor and the highest may differ too.
  const counted = uniqueBy(present([releaseTags(ancestors)[0], ancestors[0], ...highest]), ({ commit }) => commit);
  return counted.map(({ name, commit }) => ({ has: `${name} has`, commit }));
}

async function findBranches(glob: string, history: History, { past }: ChangeInHistory): Promise<Release[]> {
  const releases: Release[] = [];
  for (const { name, commit: tip } of uniqueBy(refsMatching(await history.branches(), glob), ({ commit }) => commit)) {
    await history.resolve(tip);
    const commit = past === undefined ? tip : await history.commitAt(tip, await history.timeOf(past));
    // A branch that forked after a commit has all of that commit's past, and was not there yet.
    const isLater = past !== undefined && (await history.ancestorsOf(tip)).has(past);
    if (!isLater || !((await history.ancestorsOf(commit)).has(past) || (await history.ancestorsOf(past)).has(commit)))
      releases.push({ has: `${name} has`, commit });
  }
  if (releases.length === 0) throw new DriftError(`no branch matches ${code(glob)}`);
  return releases;
}

export function refsMatching(refs: readonly Tag[], glob: string): Tag[] {
  const matches = libraries.picomatch()(glob, GLOB_OPTIONS);
  return refs.filter(({ name }) => matches(name));
}

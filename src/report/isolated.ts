import { tracesOf } from '../documents/traces.js';
import { NotLoadedError } from '../errors.js';
import { linksIn } from '../revisions/symlinks.js';
import { addressesOf } from './addresses.js';
import { affectedAmong } from './affected.js';
import type { Side } from './side.js';

// With more to search for, reading every file is as quick.
const MAX_CHANGED = 20;
const MAX_PATTERN_LENGTH = 4000;
// Each takes a git process.
const MAX_HOPS = 3;

interface Task<T> {
  readonly differing: readonly string[];
  readonly base: Side;
  readonly head: Side;
  compare(paths: readonly string[]): T;
}

/**
 * Most changes touch a few schemas that no other refers to. The source can search its files for their names far faster
 * than it can hand them over, so only the hits are read. Undefined when the change proves not to be of that kind,
 * or the comparison reaches for a file that was not foreseen.
 */
export function compareInIsolation<T>(task: Task<T>): Promise<T | undefined> {
  return unlessNotLoaded(() => searchAndCompare(task));
}

async function searchAndCompare<T>(task: Task<T>): Promise<T | undefined> {
  const { differing, base, head, compare } = task;
  if (differing.length > MAX_CHANGED || differing.some((path) => base.isLink(path) || head.isLink(path)))
    return undefined;
  const search = base.revision.openSearch?.();
  const links = linksIn(head.revision);
  const changed = search && (await changedIfApartFrom(links, task));
  if (!search || !changed?.length) return undefined;

  const claimed = await loadReferenced(changed, base, head);
  // A link with a space in its name lets any `$ref` be folded.
  const referredTo = [
    ...changed.flatMap((path) => addressesOf(path, [base, head])),
    ...links.filter((link) => /\s/.test(link)),
  ];
  const traces = tracesOf(referredTo, claimed);
  if (traces.join().length > MAX_PATTERN_LENGTH) return undefined;
  // Comparing while the search runs is seldom in vain.
  const [cleared, outcome] = await Promise.all([search(traces), unlessNotLoaded(() => compare(changed))]);
  const suspects = head.loadablePaths(cleared);
  if (!(await changedIfApartFrom(suspects, task))) return undefined;
  if (outcome) return outcome;

  for (const { store } of [base, head]) store.limitClaims(claimed, new Set([...differing, ...suspects]));
  try {
    return compare(changed);
  } catch (error) {
    if (!(error instanceof NotLoadedError)) throw error;
    // Mostly the earlier version of a new file.
    await head.revision.load([error.file]);
    return compare(changed);
  }
}

/** The paths that really changed, provided that all of `others` can be read and none leads to one. */
async function changedIfApartFrom(
  others: readonly string[],
  { differing, base, head }: Task<unknown>,
): Promise<readonly string[] | undefined> {
  const { paths, errors } = await affectedAmong(others, differing, base, head);
  return errors.length === 0 && paths.every((path) => differing.includes(path)) ? paths : undefined;
}

async function unlessNotLoaded<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof NotLoadedError) return undefined;
    throw error;
  }
}

/** Loads what the `$ref`s of these files seem to lead to, going by file names. Gives the addresses that it met. */
async function loadReferenced(files: readonly string[], base: Side, head: Side): Promise<string[]> {
  const addresses = new Set<string>();
  let latest = files;
  for (let hops = 0; ; hops++) {
    const found = latest.flatMap((file) => [base, head].flatMap((side) => side.addressesIn(file)));
    const fresh = found.filter((address) => !addresses.has(address));
    for (const address of fresh) addresses.add(address);
    if (fresh.length === 0 || hops === MAX_HOPS) return [...addresses];
    latest = head.namesakesOf(fresh);
    await head.revision.load(latest);
  }
}

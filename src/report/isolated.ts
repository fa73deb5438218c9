import { tracesOf } from '../documents/traces.js';
import { NotLoadedError } from '../errors.js';
import { addressesOf } from './addresses.js';
import { affectedAmong } from './affected.js';
import type { Side } from './side.js';

// With more names to search for, reading every file is as quick.
const MAX_CHANGED = 20;
const MAX_ADDRESSES = 200;
// Each takes a git process.
const MAX_HOPS = 3;

/**
 * Most changes touch a few schemas that no other refers to. The source can search its files for their names far faster
 * than it can hand them over, so only the hits are read. Undefined when the change is not of that kind.
 */
export async function compareInIsolation<T extends object>(
  differing: readonly string[],
  base: Side,
  head: Side,
  compare: (paths: readonly string[]) => T,
): Promise<T | undefined> {
  const sides = [base, head];
  const isFew = differing.length <= MAX_CHANGED && !differing.some((path) => base.isLink(path) || head.isLink(path));
  const search = isFew ? await base.revision.openSearch?.() : undefined;
  if (!search) return undefined;
  const changedAmong = async (others: readonly string[]): Promise<readonly string[] | undefined> => {
    const affected = await affectedAmong(others, differing, base, head).catch(asValue);
    if (affected instanceof NotLoadedError || affected.errors.length > 0) return undefined;
    return affected.paths.every((path) => differing.includes(path)) ? affected.paths : undefined;
  };
  const changed = await changedAmong(head.links());
  if (!changed?.length) return undefined;
  const claimed = await loadReferenced(changed, base, head);
  if (claimed.length > MAX_ADDRESSES) return undefined;

  const attempt = (): Promise<T | NotLoadedError> => Promise.resolve(changed).then(compare).catch(asValue);
  const referredTo = changed.flatMap((path) => addressesOf(path, sides));
  // Comparing while the search runs is seldom in vain.
  const [cleared, early] = await Promise.all([search(tracesOf(referredTo, claimed)), attempt()]);
  const suspects = head.loadablePaths(cleared);
  if (!(await changedAmong(suspects))) return undefined;
  if (!(early instanceof NotLoadedError)) return early;

  // It may have lacked the files that claim an `$id`, and then the earlier version of a new file.
  for (const { store } of sides) store.limitClaims(claimed, new Set([...differing, ...suspects]));
  const second = await attempt();
  if (!(second instanceof NotLoadedError)) return second;
  await head.revision.load([second.file]);
  const last = await attempt();
  return last instanceof NotLoadedError ? undefined : last;
}

function asValue(error: unknown): NotLoadedError {
  if (error instanceof NotLoadedError) return error;
  throw error;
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

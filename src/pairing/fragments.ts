import { append } from '../collections.js';
import { refsIn } from '../documents/subschemas.js';
import { attempt, DriftError } from '../errors.js';
import type { Side } from '../sides/side.js';
import type { Pair } from './pair.js';

/**
 * The removed files that other schemas referred to. Each such schema is among the pairs, as the removal affects it.
 * Files that referred only to one another were whole schemas, not fragments.
 */
export function removedFragments(pairs: readonly Pair[], base: Side): Set<string> {
  const removed = new Set(pairs.filter(({ status }) => status === 'removed').map(({ file }) => file));
  if (removed.size === 0) return removed;
  const referrers = new Map<string, string[]>();
  const files = new Set(pairs.flatMap(({ before }) => (before?.side === base ? before.file : [])));
  for (const file of files) {
    const targets = attempt(() => base.targetsOf(file, refsIn));
    for (const target of targets instanceof DriftError ? [] : new Set(targets)) {
      if (target === undefined || target === file) continue;
      append(referrers, target, file);
      files.add(target);
    }
  }
  const isReachedFromOutside = (file: string): boolean => {
    const above = new Set([file]);
    for (const each of above) {
      if (each !== file && (!removed.has(each) || !referrers.has(each))) return true;
      for (const referrer of referrers.get(each) ?? []) above.add(referrer);
    }
    return false;
  };
  return new Set([...removed].filter(isReachedFromOutside));
}

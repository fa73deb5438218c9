import { absolute } from '../../documents/identifiers.js';
import { lastName } from '../../documents/mentions.js';
import { nameOf } from '../../documents/revisions/paths.js';
import { append, present, unique } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import type { Side } from '../sides/side.js';

/**
 * The untouched files whose `$ref`s reach a changed one, however indirectly, on either side.
 * A text search narrows the repository down by name; only those hits are parsed and resolved.
 */
export function findDependents(
  changed: readonly string[],
  untouched: readonly string[],
  base: Side,
  head: Side,
): string[] {
  const referrers = referrersByName(untouched, head);
  if (referrers.size === 0) return [];
  const aliases = aliasesOf([...changed, ...untouched], [base, head]);
  const affected = new Set(changed);
  const targets = new Map<string, readonly string[] | 'differ'>();
  const undecided = new Set([...referrers.values()].flat());
  for (const file of affected) {
    if (undecided.size === 0) break;
    const suspects = isFolderLink(file, [base, head])
      ? [...undecided]
      : unique(addressesOf(file, [base, head], aliases).map(lastName)).flatMap((name) => referrers.get(name) ?? []);
    for (const suspect of suspects) {
      if (!undecided.has(suspect)) continue;
      const reached = targets.get(suspect) ?? targetsOf(suspect, base, head);
      targets.set(suspect, reached);
      if (reached !== 'differ' && !reached.includes(file)) continue;
      affected.add(suspect);
      undecided.delete(suspect);
    }
  }
  return [...affected].slice(changed.length);
}

/** The files whose text may have a `$ref` to something with a certain last name. */
export function referrersByName(files: readonly string[], side: Side): Map<string, string[]> {
  const referrers = new Map<string, string[]>();
  for (const file of files) {
    if (side.isLink(file)) continue;
    for (const address of side.store.mentions(file, 'refs')) append(referrers, lastName(address), file);
  }
  return referrers;
}

export function aliasesOf(paths: readonly string[], sides: readonly Side[]): Map<string, string[]> {
  const aliases = new Map<string, string[]>();
  for (const side of sides) {
    for (const link of paths.filter((path) => side.isLink(path))) {
      const target = side.linkTarget(link);
      if (target !== undefined) append(aliases, target, link);
    }
  }
  return aliases;
}

function isFolderLink(path: string, sides: readonly Side[]): boolean {
  return sides.some((side) => side.isLink(path) && side.linkTarget(path) === undefined);
}

/** The files that an untouched file refers to, or `differ` when the two sides disagree or one cannot tell. */
function targetsOf(file: string, base: Side, head: Side): readonly string[] | 'differ' {
  const before = attempt(() => base.targetsOf(file));
  const after = attempt(() => head.targetsOf(file));
  if (before instanceof DriftError || after instanceof DriftError) return 'differ';
  return before.every((target, index) => target === after[index]) ? present(after) : 'differ';
}

const TO_A_FOLDER = ['.', '..', '/'];

/** The ways to write a `$ref` to this path, as far as their last names differ. `aliases` has each file's symlinks. */
export function addressesOf(
  path: string,
  sides: readonly Side[],
  aliases?: ReadonlyMap<string, readonly string[]>,
): string[] {
  return sides.flatMap((side) => {
    const file = side.isLink(path) ? side.linkTarget(path) : side.has(path) ? path : undefined;
    const paths = [path, ...((file !== undefined && aliases?.get(file)) || [])];
    const ids = file !== undefined && side.store.isReadable(file) ? side.store.mentions(file, 'ids') : [];
    return [
      ...paths.flatMap((each) => [encoded(each), ...underPrefixes(each, side)]),
      ...ids,
      ...(ids.some((id) => absolute(id).endsWith('/')) ? TO_A_FOLDER : []),
    ];
  });
}

/** A prefix from `refs` may end in the middle of a name, or stand for one file. */
function underPrefixes(path: string, { config }: Side): string[] {
  return Object.keys(config.options.refs).flatMap((prefix) => [prefix, prefix + encoded(nameOf(path))]);
}

function encoded(path: string): string {
  return path.replaceAll('%', '%25');
}

import { changedOptions } from '../../mapping/options.js';
import { NONE, unique } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import type { Side } from '../sides/side.js';
import { type Sides, schemaStatusOf } from '../sides/sides.js';
import { findDependents } from './dependents.js';

export interface Affected {
  readonly paths: readonly string[];
  /** The files whose bytes could not be had. Any of them might be a changed schema. */
  readonly errors: readonly DriftError[];
}

/** The paths that changed, and those that reach one by `$ref` or symlink. */
export async function affectedPaths(sides: Sides, alsoCompare: readonly string[] = NONE): Promise<Affected> {
  const { base, head } = sides;
  const differing = differingPaths(base, head);
  if (differing.length + alsoCompare.length === 0 && !isAllRemapped(base, head)) return { paths: [], errors: [] };
  const headPaths = head.loadablePaths();
  // What the two sides share is loaded once, by the head.
  const basePaths = differing.filter((path) => base.isLoadable(path));
  const differs = new Set(differing);
  // Git takes a while over many files. Meanwhile, those that have arrived are read as far as they will be needed.
  const readAhead =
    (side: Side) =>
    (path: string): void => {
      if (side.isLink(path)) return;
      if (!differs.has(path)) side.store.mentions(path, 'refs');
      else if (schemaStatusOf(path, sides) !== 'no') side.containerOf(path);
    };
  await Promise.all([head.revision.load(headPaths, readAhead(head)), base.revision.load(basePaths, readAhead(base))]);
  const errors = [...unreadable(head, headPaths), ...unreadable(base, basePaths)];
  const lost = new Set(errors.map(({ file }) => file));
  const changed = new Set(differing.filter((path) => !lost.has(path) && !hasSameBytes(path, base, head)));
  const untouched = headPaths.filter((path) => !changed.has(path) && !lost.has(path));
  const reaching = isAllRemapped(base, head) ? untouched : findDependents([...changed], untouched, base, head);
  const affected = new Set([...changed, ...reaching]);
  const leadsToAffected = (link: string): boolean => {
    const [before, after] = [base.linkTarget(link), head.linkTarget(link)];
    return before !== after || affected.has(after ?? '');
  };
  const links = untouched.filter((path) => head.isLink(path) && !affected.has(path) && leadsToAffected(path));
  return { paths: unique([...affected, ...links, ...alsoCompare.filter((path) => !lost.has(path))]).sort(), errors };
}

export function isAllRemapped(base: Side, head: Side): boolean {
  return changedOptions(base.config.options, head.config.options).length > 0;
}

/** The paths that may matter and may have changed. Nothing is read to tell. */
function differingPaths(base: Side, head: Side): string[] {
  const differing: string[] = [];
  let kept = 0;
  for (const path of head.revision.paths()) {
    const old = base.revision.entry(path);
    if (old) kept++;
    const entry = head.revision.entry(path);
    if (old !== entry && old?.contentId !== entry?.contentId) differing.push(path);
  }
  const oldPaths = [...base.revision.paths()];
  if (kept < oldPaths.length) for (const path of oldPaths) if (!head.has(path)) differing.push(path);
  return differing.filter((path) => base.isLoadable(path) || head.isLoadable(path));
}

function unreadable({ revision }: Side, paths: readonly string[]): DriftError[] {
  return paths.map((path) => attempt(() => revision.read(path))).filter((result) => result instanceof DriftError);
}

function hasSameBytes(path: string, base: Side, head: Side): boolean {
  if (!base.isLoadable(path) || !head.isLoadable(path) || base.isLink(path) !== head.isLink(path)) return false;
  const [before, after] = [base.revision.read(path), head.revision.read(path)];
  const isWhole = before.bytes.length === before.size;
  return isWhole && before.size === after.size && before.bytes.every((byte, index) => byte === after.bytes[index]);
}

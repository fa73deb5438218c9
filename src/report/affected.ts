import { attempt, DriftError } from '../errors.js';
import { changedOptions } from '../mapping/options.js';
import { dependentsOf } from './dependents.js';
import type { Side } from './side.js';

interface Affected {
  readonly paths: readonly string[];
  /** The files whose bytes could not be had. Any of them might be a changed schema. */
  readonly errors: readonly DriftError[];
}

/** The paths that changed, and those that reach one by `$ref` or symlink. Nothing is read when none can matter. */
export async function affectedPaths(base: Side, head: Side): Promise<Affected> {
  const differing = differingPaths(base, head);
  const isAllRemapped = changedOptions(base.config.options, head.config.options).length > 0;
  if (differing.length === 0 && !isAllRemapped) return { paths: [], errors: [] };

  const headPaths = head.loadablePaths();
  // What the two sides share is loaded once, by the head.
  const basePaths = differing.filter((path) => base.isLoadable(path));
  await Promise.all([head.revision.load(headPaths), base.revision.load(basePaths)]);
  const errors = [...unreadable(head, headPaths), ...unreadable(base, basePaths)];
  const lost = new Set(errors.map(({ file }) => file));
  const changed = new Set(differing.filter((path) => !lost.has(path) && !hasSameBytes(path, base, head)));
  const untouched = headPaths.filter((path) => !changed.has(path) && !lost.has(path));
  const reaching = isAllRemapped ? untouched : dependentsOf([...changed], untouched, base, head);
  const affected = new Set([...changed, ...reaching]);
  const leadsToAffected = (link: string): boolean => {
    const [before, after] = [base.linkTarget(link), head.linkTarget(link)];
    return before !== after || affected.has(after ?? '');
  };
  const links = untouched.filter((path) => head.isLink(path) && !affected.has(path) && leadsToAffected(path));
  return { paths: [...affected, ...links], errors };
}

function differingPaths(base: Side, head: Side): string[] {
  const differing: string[] = [];
  for (const path of head.revision.paths()) {
    if (base.revision.entry(path)?.contentId !== head.revision.entry(path)?.contentId) differing.push(path);
  }
  for (const path of base.revision.paths()) if (!head.has(path)) differing.push(path);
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

import { unique } from '../collections.js';
import { attempt, DriftError } from '../errors.js';
import { changedOptions } from '../mapping/options.js';
import { dependentsOf } from './dependents.js';
import type { Side } from './side.js';

const MANY_FILES = 100;
// The file may turn out to be no schema, or to be excluded.
const MAX_BYTES_ON_SPECULATION = 65_536;

export interface Affected {
  readonly paths: readonly string[];
  /** The files whose bytes could not be had. Any of them might be a changed schema. */
  readonly errors: readonly DriftError[];
}

/** The paths that changed, and those of `others` that reach one by `$ref` or symlink. */
export async function affectedAmong(
  others: readonly string[],
  differing: readonly string[],
  base: Side,
  head: Side,
): Promise<Affected> {
  const headPaths = unique([...others, ...differing.filter((path) => head.isLoadable(path))]);
  // What the two sides share is loaded once, by the head.
  const basePaths = differing.filter((path) => base.isLoadable(path));
  await Promise.all([
    loadAndParse(head, headPaths, new Set(differing)),
    loadAndParse(base, basePaths, new Set(basePaths)),
  ]);
  const errors = [...unreadable(head, headPaths), ...unreadable(base, basePaths)];
  const lost = new Set(errors.map(({ file }) => file));
  const changed = new Set(differing.filter((path) => !lost.has(path) && !hasSameBytes(path, base, head)));
  const untouched = headPaths.filter((path) => !changed.has(path) && !lost.has(path));
  const reaching = isAllRemapped(base, head) ? untouched : dependentsOf([...changed], untouched, base, head);
  const affected = new Set([...changed, ...reaching]);
  const leadsToAffected = (link: string): boolean => {
    const [before, after] = [base.linkTarget(link), head.linkTarget(link)];
    return before !== after || affected.has(after ?? '');
  };
  const links = untouched.filter((path) => head.isLink(path) && !affected.has(path) && leadsToAffected(path));
  return { paths: [...affected, ...links], errors };
}

export function isAllRemapped(base: Side, head: Side): boolean {
  return changedOptions(base.config.options, head.config.options).length > 0;
}

/** The paths that may matter and may have changed. Nothing is read to tell. */
export function differingPaths(base: Side, head: Side): string[] {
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

/** When many files have changed, parsing each as it arrives fills the wait for the rest. */
function loadAndParse(
  { revision, store }: Side,
  paths: readonly string[],
  differing: ReadonlySet<string>,
): Promise<void> {
  const parse = (path: string): void => {
    if (differing.has(path) && revision.read(path).size <= MAX_BYTES_ON_SPECULATION) store.tryOpen(path);
  };
  return revision.load(paths, differing.size >= MANY_FILES ? parse : undefined);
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

import { type Change, columnName, isRetyping, lastStep, type Step } from '../changes/change.js';
import { uniqueBy } from '../collections.js';
import { attempt, DriftError } from '../errors.js';
import { type Slot, slotsOf } from '../mapping/graph.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Located, Pair } from '../pairing/pair.js';

interface Return {
  readonly version: Located;
  readonly change: Change;
}

/**
 * Rows that an earlier version wrote still hold a column that was removed since. So a column that seems new is judged
 * against the latest version that had it.
 */
export function returningColumns(
  { earlier, isNewMajor, after }: Pair,
  changes: readonly Change[],
  compareWith: (version: Located, then: MappedSchema) => readonly Change[],
): Return[] {
  if (after?.side.config.options.mapping === 'snowplow' && !isNewMajor)
    return unmerged(earlier?.() ?? [], changes, compareWith);
  const added = new Set(changes.filter(bringsName).map(({ path }) => namesOf(path)));
  if (added.size === 0 || isNewMajor) return [];
  return (earlier?.() ?? []).flatMap((version) => {
    const then = attempt(() => version.side.map(version));
    if (then instanceof DriftError) return [];
    const returning = [...added].filter((names) => names.reduce(childNamed, then.root));
    if (returning.length === 0) return [];
    for (const names of returning) added.delete(names);
    const isInside = (names: readonly string[]): boolean =>
      returning.some((top) => top.every((name, index) => isSameName(name, names[index] ?? '')));
    const retyped = compareWith(version, then).filter(({ kind, path }) => isRetyping(kind) && isInside(namesOf(path)));
    return retyped.map((change) => ({ version, change }));
  });
}

/** Snowplow's loader merges a version with all before it, so a type that it once refused is refused again. */
function unmerged(
  earlier: readonly Located[],
  changes: readonly Change[],
  compareWith: (version: Located, then: MappedSchema) => readonly Change[],
): Return[] {
  const retyped = (all: readonly Change[]): Change[] => all.filter(({ kind }) => isRetyping(kind));
  const told = new Set(retyped(changes).map(({ path }) => columnName(path)));
  const found = earlier.flatMap((version) => {
    const then = attempt(() => version.side.map(version));
    return then instanceof DriftError ? [] : retyped(compareWith(version, then)).map((change) => ({ version, change }));
  });
  return uniqueBy(found, ({ change }) => columnName(change.path)).filter(
    ({ change }) => !told.has(columnName(change.path)),
  );
}

function bringsName(change: Change): boolean {
  if (change.kind !== 'field-renamed') return change.kind.endsWith('field-added');
  return !isSameName(lastStep(change).name, change.newName);
}

function namesOf(path: readonly Step[]): string[] {
  return path.slice(1).map(({ after }) => after?.name ?? '');
}

function childNamed(slot: Slot | undefined, name: string): Slot | undefined {
  return slot && slotsOf(slot.type).find((child) => isSameName(child.name, name));
}

/** Spark finds a column whatever its case. */
function isSameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}

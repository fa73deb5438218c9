import { type Change, isRetyping, type Step } from '../changes/change.js';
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
  { earlier, isNewMajor }: Pair,
  changes: readonly Change[],
  compareWith: (version: Located, then: MappedSchema) => readonly Change[],
): Return[] {
  const added = new Set(
    changes.filter(({ kind }) => /field-(added|renamed)$/.test(kind)).map(({ path }) => namesOf(path)),
  );
  if (added.size === 0 || isNewMajor) return [];
  return (earlier?.() ?? []).flatMap((version) => {
    const then = attempt(() => version.side.map(version));
    if (then instanceof DriftError) return [];
    const returning = [...added].filter((names) => names.reduce(childNamed, then.root));
    if (returning.length === 0) return [];
    for (const names of returning) added.delete(names);
    const isInside = (names: readonly string[]): boolean =>
      returning.some((top) => top.every((name, index) => name === names[index]));
    const retyped = compareWith(version, then).filter(({ kind, path }) => isRetyping(kind) && isInside(namesOf(path)));
    return retyped.map((change) => ({ version, change }));
  });
}

function namesOf(path: readonly Step[]): string[] {
  return path.slice(1).map(({ after }) => after?.name ?? '');
}

function childNamed(slot: Slot | undefined, name: string): Slot | undefined {
  return slot && slotsOf(slot.type).find((child) => child.name === name);
}

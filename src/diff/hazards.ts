import { fitsRange } from '../mapping/facts/bounds.js';
import { ARRAY } from '../mapping/facts/kinds.js';
import { keyOf, type Mapped, type Slot } from '../mapping/graph.js';
import { INTEGER_RANGES } from '../mapping/spark/types.js';
import { groupBy, NONE } from '../support/collections.js';
import type { Hazard, Step } from './change.js';

/** One side of a column. */
export interface ColumnSide {
  readonly step: Step['kind'];
  readonly slot: Slot;
  readonly type: Mapped;
  readonly isTopLevel: boolean;
}

export type HazardCheck = (site: ColumnSide) => readonly Hazard[];

export const SPARK_HAZARD_CHECKS: readonly HazardCheck[] = [integerOverflow, unreadableTuple];

export function findNewHazards(
  hazardChecks: readonly HazardCheck[],
  before: ColumnSide | undefined,
  after: ColumnSide,
): readonly Hazard[] {
  let hazards: readonly Hazard[] = NONE;
  for (const check of hazardChecks) {
    for (const hazard of check(after)) {
      const isSame = ({ kind, subject }: Hazard): boolean => kind === hazard.kind && subject === hazard.subject;
      if (!hazards.some(isSame) && !(before && check(before).some(isSame))) hazards = [...hazards, hazard];
    }
  }
  return hazards;
}

/** Each field whose name newly clashes with another's, and that other's key. Of two new ones it is the later. */
export function findDuplicateNames(before: readonly Slot[], after: readonly Slot[]): Map<Slot, string> | undefined {
  if (new Set(after.map(({ name }) => name.toLowerCase())).size === after.length) return undefined;
  const byName = (slots: readonly Slot[]): Slot[][] => [...groupBy(slots, ({ name }) => name.toLowerCase()).values()];
  const oldKeys = new Set(before.map(keyOf));
  const clashedBefore = new Set(byName(before).flatMap((alike) => (alike.length > 1 ? alike.map(keyOf) : [])));
  const clashes = new Map<Slot, string>();
  for (const alike of byName(after)) {
    const first = alike.find((field) => oldKeys.has(keyOf(field))) ?? (alike[0] as Slot);
    for (const field of alike)
      if (field !== first && !clashedBefore.has(keyOf(field))) clashes.set(field, keyOf(first));
  }
  return clashes;
}

function integerOverflow({ type }: ColumnSide): readonly Hazard[] {
  if (type.kind !== 'atom' || !type.bounds) return NONE;
  const { upper, lower } = type.bounds;
  const bound = [upper, lower].find((candidate) => candidate && !fitsRange(candidate, INTEGER_RANGES.long));
  return bound ? [{ kind: 'integer-overflow', subject: '', node: bound.keyword }] : NONE;
}

function unreadableTuple({ type, slot }: ColumnSide): readonly Hazard[] {
  if (type.kind !== 'struct' || type.kinds !== ARRAY) return NONE;
  return [{ kind: 'tuple-unreadable', subject: '', node: type.origin.find(({ key }) => key !== 'type') ?? slot.node }];
}

import { getOrCreate, groupBy, NONE } from '../support/collections.js';
import type { Budget } from './facts/budget.js';
import { type Mapped, slotsOf } from './graph.js';
import { fieldNamed, sameAtomicType } from './spark/names.js';
import { simpleString } from './spark/print-ddl.js';
import type { AtomicType, SparkType } from './spark/types.js';
import { childrenOf, isAtomic } from './spark/types.js';

/** Whether two graphs give the same Spark type, nullability aside. */
export function sameType(first: Mapped, second: Mapped, budget: Budget): boolean {
  return everyColumn(first, second, budget, (left, right) =>
    left.kind === 'atom' && right.kind === 'atom'
      ? sameOuterType(left.spark, right.spark)
      : left.kind === right.kind && slotsOf(left).length === slotsOf(right).length,
  );
}

/** Whether `second` has each column of `first`, and `holds` for the two types at each. */
export function everyColumn(
  first: Mapped,
  second: Mapped,
  budget: Budget,
  holds: (left: Mapped, right: Mapped) => boolean,
): boolean {
  const assumed = new Map<Mapped, Set<Mapped>>();
  const pending: [Mapped, Mapped][] = [[first, second]];
  for (const [left, right] of pending) {
    const partners = getOrCreate(assumed, left, () => new Set());
    if (left === right || partners.has(right)) continue;
    partners.add(right);
    if (!holds(left, right)) return false;
    const [leftSlots, rightSlots] = [slotsOf(left), slotsOf(right)];
    budget.spend(leftSlots.length);
    const byName = new Map(rightSlots.map(({ name, type }) => [name, type]));
    for (const { name, type } of leftSlots) {
      const partner = byName.get(name);
      if (!partner) return false;
      pending.push([type, partner]);
    }
  }
  return true;
}

/** Whether two types are the same, their children aside. */
export function sameOuterType(first: SparkType, second: SparkType): boolean {
  if (first.kind === 'map' && second.kind === 'map') return simpleString(first.key) === simpleString(second.key);
  return isAtomic(first) && isAtomic(second) ? sameAtomicType(first, second) : first.kind === second.kind;
}

/** The type that a table's format keeps in place of an atomic one. */
export type StoredType = (type: AtomicType) => AtomicType;

/** Whether a table's column has a type, its children aside. */
export function tableHasType(table: SparkType, ours: SparkType, stored: StoredType): boolean {
  return sameOuterType(ours, table) || (isAtomic(ours) && sameOuterType(stored(ours), table));
}

export interface TypeDifference {
  readonly path: readonly string[];
  readonly ours: SparkType;
  /** Undefined where the table lacks the column. */
  readonly table: SparkType | undefined;
}

/** Our columns that a table lacks or has with another type. Its further columns are no difference. */
export function compareWithStored(
  ours: SparkType,
  table: SparkType | undefined,
  stored: StoredType,
  path: readonly string[] = NONE,
): TypeDifference[] {
  if (!table || !tableHasType(table, ours, stored)) return [{ path, ours, table }];
  const byName = groupBy(childrenOf(table), ({ name }) => name.toLowerCase());
  return childrenOf(ours).flatMap(({ name, type }) =>
    compareWithStored(type, fieldNamed(byName.get(name.toLowerCase()) ?? NONE, name)?.type, stored, [...path, name]),
  );
}

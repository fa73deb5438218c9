import { getOrCreate } from '../support/collections.js';
import type { Budget } from './facts/budget.js';
import { type Mapped, slotsOf } from './graph.js';
import { sameAtomicType } from './spark/names.js';

/** Whether two graphs give the same Spark type, nullability aside. */
export function sameType(first: Mapped, second: Mapped, budget: Budget): boolean {
  const assumed = new Map<Mapped, Set<Mapped>>();
  const pending: [Mapped, Mapped][] = [[first, second]];
  for (const [left, right] of pending) {
    const partners = getOrCreate(assumed, left, () => new Set());
    if (left === right || partners.has(right)) continue;
    partners.add(right);
    if (left.kind !== right.kind) return false;
    if (left.kind === 'atom' && right.kind === 'atom' && !sameAtomicType(left.spark, right.spark)) return false;
    const [leftSlots, rightSlots] = [slotsOf(left), slotsOf(right)];
    if (leftSlots.length !== rightSlots.length) return false;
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

import type { Mapped } from '../mapping/graph.js';
import { getOrCreate } from '../support/collections.js';
import { type Veil, WHOLE_VEIL } from './unknown.js';

/** One entry for each two types that stand side by side, so that a shared definition is compared once. */
export class PairTable<T> {
  private readonly entries = new Map<Mapped, Map<Mapped | undefined, T[]>>();

  get(before: Mapped | undefined, after: Mapped, veil: Veil | undefined, create: () => T): T {
    const partners = getOrCreate(this.entries, after, () => new Map<Mapped | undefined, T[]>());
    const bySight = getOrCreate(partners, before, () => []);
    // A veil follows from the two types, unless one above covers them whole.
    const sight = veil === undefined ? 0 : veil === WHOLE_VEIL ? 1 : 2;
    bySight[sight] ??= create();
    return bySight[sight];
  }
}

import type { Mapped } from '../mapping/graph.js';
import { getOrCreate } from '../support/collections.js';
import { ALL_UNKNOWN, type UnknownFields } from './gaps.js';

/** One entry for each two types that stand side by side, so that a shared definition is compared once. */
export class PairTable<T> {
  private readonly entries = new Map<Mapped, Map<Mapped | undefined, T[]>>();

  get(before: Mapped | undefined, after: Mapped, unknown: UnknownFields | undefined, create: () => T): T {
    const partners = getOrCreate(this.entries, after, () => new Map<Mapped | undefined, T[]>());
    const byUnknown = getOrCreate(partners, before, () => []);
    // Which fields are unknown follows from the two types, unless a gap above them makes all unknown.
    const position = unknown === undefined ? 0 : unknown === ALL_UNKNOWN ? 1 : 2;
    byUnknown[position] ??= create();
    return byUnknown[position];
  }
}

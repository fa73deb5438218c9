import type { Mapped } from '../mapping/graph.js';
import { type Veil } from './unknown.js';
/** One entry for each two types that stand side by side, so that a shared definition is compared once. */
export declare class PairTable<T> {
    private readonly entries;
    get(before: Mapped | undefined, after: Mapped, veil: Veil | undefined, create: () => T): T;
}

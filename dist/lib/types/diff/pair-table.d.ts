import type { Mapped } from '../mapping/graph.js';
import { type UnknownFields } from './gaps.js';
/** One entry for each two types that stand side by side, so that a shared definition is compared once. */
export declare class PairTable<T> {
    private readonly entries;
    get(before: Mapped | undefined, after: Mapped, unknown: UnknownFields | undefined, create: () => T): T;
}

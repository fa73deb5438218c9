import type { Mapped, Slot } from '../../mapping/graph.js';
/** Values that a column of this type might hold, as JSON text; first those most likely to suffer under `next`. */
export declare function candidatesFor(slot: Slot, type: Mapped, next?: Mapped, depth?: number): Generator<string>;

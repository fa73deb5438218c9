import type { SchemaNode } from '../documents/node.js';
import type { JsonStep } from '../mapping/content.js';
import type { Mapped } from '../mapping/graph.js';
import type { Observation } from './change.js';
import type { ComparisonOptions } from './compare.js';
/** A kind of value that a schema allows, and that Spark's JSON reader turns into NULL under the pinned type. */
export interface Mismatch {
    /** From the pinned column down. */
    readonly inside: readonly JsonStep[];
    /** Such as "a string". */
    readonly allowed: string;
    readonly pinned: Mapped;
    /** The keywords that allow it. */
    readonly origin: readonly SchemaNode[];
    /** It counts only where the old schema ruled it out. A new integer with no bounds may well be pinned to `int`. */
    readonly needsOldLimit?: true;
}
/** A pin keeps the Spark type, and must not hide what happens to the values beneath it. */
export declare function compareUnderPin(before: Mapped | undefined, after: Mapped, comparison: ComparisonOptions): Observation[];

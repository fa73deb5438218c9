import type { Star } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import type { Relation } from './relation.js';
import type { Trace } from './trace.js';
import type { Traced } from './values.js';
/** The columns that a name can mean. Those further out count only where the inner ones have no match. */
export interface NameScope {
    readonly relation: Relation;
    readonly outer: NameScope | undefined;
}
/** Finds `o.address.zip` as Spark does: in the innermost scope that has it, and there with the longest qualifier. */
export declare function resolveName(parts: readonly Token[], innermost: NameScope | undefined, trace: Trace): Traced;
export declare function resolveField(parent: Traced, field: Token, trace: Trace): Traced;
/** The columns of `*`, `o.*` or `address.*`. */
export declare function resolveStar({ at, qualifier, except }: Star, scope: NameScope, trace: Trace): Relation;

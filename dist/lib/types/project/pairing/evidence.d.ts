import type { Pass } from '../../support/matcher.js';
import type { Schema } from '../inventory/schema.js';
/** Its `$id`, or the `self` that stands for one in Iglu. */
export declare function declaredIdOf(schema: Schema): string | undefined;
export declare const BY_NAME: readonly Pass<Schema>[];
/** A namesake with other columns is seldom the old schema. But a new copy of the old text must not pass for it either. */
export declare function namesakesBeforeCopies(next: readonly Schema[]): Pass<Schema>;
export declare const BY_IDENTITY: readonly Pass<Schema>[];
export declare const BY_LIKENESS: readonly Pass<Schema>[];
/** Whether only some shared columns speak for a move. */
export declare function isGuess(before: Schema, after: Schema): boolean;
/** For schemas in one place that no name tells apart: by a value beside them, by their content, and last by their order. */
export declare function amongNamesakes(old: readonly Schema[], next: readonly Schema[]): Pass<Schema>[];

/**
 * Patterns for a `Search`. A file matches one if it refers to any of `referredTo`, or has any of `claimed` as an `$id`,
 * by last name. Other files may match too. A property test holds these and `scanMentions` against the parsers.
 */
export declare function tracesOf(referredTo: readonly string[], claimed: readonly string[]): string[];

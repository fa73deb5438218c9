import type { LocalGit } from './process.js';
/**
 * The files of a commit that match none of the patterns. Asking for these and not for the matches means that
 * whatever git cannot search, for want of a blob or of Perl patterns, stays in doubt.
 */
export declare function filesWithout(git: LocalGit, commit: string, patterns: readonly string[]): Promise<Set<string>>;

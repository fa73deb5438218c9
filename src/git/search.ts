import { DriftError } from '../errors.js';
import type { LocalGit } from './process.js';

// A file with another name is not searched, and so is never cleared.
const DATA_FILES = ['*.json', '*.yaml', '*.yml', '*[0-9]'];

/**
 * The files of a commit that match none of the patterns. Asking for these and not for the matches means that
 * whatever git cannot search, for want of a blob or of Perl patterns, stays in doubt.
 */
export async function filesWithout(git: LocalGit, commit: string, patterns: readonly string[]): Promise<Set<string>> {
  // Threads would queue for the pack, and take twice as long.
  const options = ['--files-without-match', '-z', '--text', '--ignore-case', '--perl-regexp', '--threads=1'];
  const againstConfig = ['--no-color', '--no-recurse-submodules'];
  const expressions = patterns.flatMap((pattern) => ['-e', pattern]);
  const listing = await git
    .text(['grep', ...options, ...againstConfig, ...expressions, commit, '--', ...DATA_FILES])
    .catch((error: unknown) => (error instanceof DriftError ? '' : Promise.reject(error)));
  // Each record is "<commit>:<path>".
  return new Set(listing.slice(commit.length + 1, -1).split(`\0${commit}:`));
}

import type { Part } from '../containers/container.js';
import type { Side } from '../sides/side.js';

/** A schema on one side: a regular file, or a part of one. */
export interface Located {
  readonly side: Side;
  readonly file: string;
  readonly part?: Part | undefined;
}

/** Two versions of one schema, which are to be compared. */
export interface Pair {
  /** What the report calls it, which may be a symlink to the file that `after` has. */
  readonly file: string;
  readonly previous: string | null;
  /** `versioned` is a new file that is compared with an earlier version. */
  readonly status: 'added' | 'removed' | 'modified' | 'renamed' | 'versioned';
  readonly before: Located | undefined;
  readonly after: Located | undefined;
  readonly isNewMajor: boolean;
  /** For a removed schema: others referred to it. */
  readonly wasFragment?: boolean | undefined;
  /** For a move: nothing but similar properties speaks for it. */
  readonly isGuess?: boolean | undefined;
  /** The versions before `before` within the same major version, the latest first. */
  readonly earlier?: (() => readonly Located[]) | undefined;
  /** The versions between `before` and `after` that no pair of their own compares. */
  readonly skipped?: readonly Located[] | undefined;
}

export function addedPair(file: string, after: Located): Pair {
  return { file, previous: null, status: 'added', before: undefined, after, isNewMajor: false };
}

export function removedPair(file: string, before: Located): Pair {
  return { file, previous: file, status: 'removed', before, after: undefined, isNewMajor: false };
}

import type { Side } from './side.js';

/** A schema on one side: a regular file, or the place in it that `pointer` names. */
export interface Located {
  readonly side: Side;
  readonly file: string;
  readonly pointer?: string | undefined;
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
  /** For a removed file: other schemas referred to it. */
  readonly wasFragment?: boolean;
}

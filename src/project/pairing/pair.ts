import type { Address, ProjectSchema } from '../inventory/schema.js';
import { placeOf } from '../inventory/schema.js';
import { isGuess } from './evidence.js';
import { isHigherMajor } from './version-names.js';

/** Two versions of one schema, which are to be compared. */
export interface Pair {
  /** What the report calls its file, which may be a symlink. */
  readonly file: string;
  readonly previous: string | null;
  /** `versioned` is a new file that is compared with an earlier version. */
  readonly status: 'added' | 'removed' | 'modified' | 'renamed' | 'versioned';
  readonly before: ProjectSchema | undefined;
  readonly after: ProjectSchema | undefined;
  readonly isNewMajor: boolean;
  /** For a move: nothing but similar columns speaks for it. */
  readonly isGuess?: boolean | undefined;
}

export function placeOfPair({ file, before, after }: Pair): Address {
  return placeOf((after ?? before) as ProjectSchema, file);
}

export function pairOf(before: ProjectSchema | undefined, after: ProjectSchema | undefined, hasMoved = false): Pair {
  const { path } = (after ?? before) as ProjectSchema;
  if (!before) return { file: path, previous: null, status: 'added', before, after, isNewMajor: false };
  const { step, side, file } = before;
  const isHigher = step && path === before.path ? step.isNewMajor : isHigherMajor(file, after?.file ?? file);
  const isNewMajor = isHigher && !side.containerOf(file)?.countsVersions;
  const previous = step || hasMoved ? file : before.path;
  // What a new version of a file leaves out is gone from that file; the old version keeps it.
  if (!after)
    return { file: step?.status === 'renamed' ? file : path, previous, status: 'removed', before, after, isNewMajor };
  const status = hasMoved ? 'renamed' : (step?.status ?? 'modified');
  return { file: path, previous, status, before, after, isNewMajor, isGuess: hasMoved && isGuess(before, after) };
}

import type { StructType } from '../mapping/spark/types.js';
import { HOLE } from './queries/passage.js';

/** The step to every element of an array, or every value of a map. */
export const EACH = '\0';

/** A column whose readers are wanted. All names are in lower case. */
export interface Watch {
  /** Fields, `EACH`, and then keys inside JSON text. It is empty for the whole table. */
  readonly path: readonly string[];
  /** The same, with the new name of each parent that was renamed. */
  readonly newPath: readonly string[];
  /** Only the first three can make a query fail. */
  readonly change: 'removal' | 'rename' | 'retyping' | 'other';
  readonly newName?: string | undefined;
}

export type Moment = 'before' | 'after';

/** A table that a change touches. */
export interface WatchedTable {
  readonly name: readonly string[];
  /** Undefined where its columns are not known. */
  readonly before: StructType | undefined;
  readonly after: StructType | undefined;
  readonly watches: readonly Watch[];
}

/** Whether two names may be one table, as `orders` and `main.sales.orders` may. A parameter may be anything. */
export function mayBeSameTable(written: readonly string[], known: readonly string[]): boolean {
  return written.every((part, index) => {
    const other = known[index + known.length - written.length];
    if (other === undefined || !part.includes(HOLE)) return other === undefined || other === part;
    const pieces = part.split(HOLE);
    return other.startsWith(pieces[0] as string) && other.endsWith(pieces.at(-1) as string);
  });
}

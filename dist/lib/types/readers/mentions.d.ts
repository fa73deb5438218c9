import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import type { Statement } from './queries/statements.js';
import type { OpenedFile, Reach } from './reach.js';
import type { Watch, WatchedTable } from './watch.js';
/** A statement, some code or a macro that could not be resolved, and may use a changed table. Only its words can be searched. */
export interface UnresolvedPart {
    readonly line: number;
    readonly reason: string;
    readonly tables: ReadonlySet<WatchedTable>;
    /** Each word that may be a column of those tables, with its first line. */
    readonly words: ReadonlyMap<string, number>;
    /** The line of a `*`, which stands for every column's name. */
    readonly starLine?: number | undefined;
}
/** The word by which a file that is not understood could use a column: the last name on its path. */
export declare function wordOf({ path }: Watch): string | undefined;
/** Finds the parts of a file that can only be searched for words. `results` has the statements that were resolved. */
export declare function findUnresolvedParts({ script }: OpenedFile, results: ReadonlyMap<Statement, Resolved | DriftError>, reach: Reach): UnresolvedPart[];

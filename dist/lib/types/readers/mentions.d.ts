import { DriftError } from '../errors.js';
import type { Statement } from '../queries/statements.js';
import type { Resolved } from './catalog.js';
import type { OpenedFile, Reach } from './reach.js';
import type { Watch, WatchedTable } from './watch.js';
/** A part of a file that could not be resolved, and may use a watched table. */
export interface Blind {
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
/** The parts of a file that word search has to stand in for. `results` has those statements that were resolved. */
export declare function blindPartsOf({ script }: OpenedFile, results: ReadonlyMap<Statement, Resolved | DriftError>, reach: Reach): Blind[];

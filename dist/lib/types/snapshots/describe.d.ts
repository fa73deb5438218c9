import type { Snapshot } from './snapshot.js';
export interface Row {
    readonly cells: readonly string[];
    readonly line: number;
}
/** The rows of what `show()` or a SQL shell prints. */
export declare function rowsOfGrid(text: string): Row[];
/** The rows of `DESCRIBE [EXTENDED]`: the columns, and then sections that each start with a `#`. */
export declare function fromDescription(rows: readonly Row[]): Snapshot;

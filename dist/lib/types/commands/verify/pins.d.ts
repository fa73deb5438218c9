import { type TableComparison } from './columns.js';
/** An `x-spark-type` to put into the schema at `pointer`. */
export interface Pin {
    readonly column: string;
    readonly file: string;
    readonly line: number;
    readonly pointer: string;
    readonly type: string;
}
/** The pins that give each table its types. Where a column cannot take one of its own, the column above it does. */
export declare function findPins(comparisons: readonly TableComparison[]): Pin[][];

import { type Pair } from './pair.js';
import type { Wishes } from './wishes.js';
/** Turns the pairs of files that hold several schemas into pairs of those schemas. */
export declare class PartPairer {
    private readonly files;
    private readonly wishes;
    readonly notices: string[];
    private readonly libraries;
    /** The new definitions that are no schemas of their own. */
    private readonly inner;
    /** The earlier versions of each old schema, for the case that it has moved. */
    private readonly histories;
    constructor(files: readonly Pair[], wishes: Wishes);
    pair(): Pair[];
    /** Where two entries take one file, the second adds only the schemas that the first left out. */
    private split;
    private splitBy;
    private whole;
}

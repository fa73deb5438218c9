import type { Part } from '../containers/container.js';
import { type Located, type Pair } from './pair.js';
/** What the user said of the files that are being paired. */
export interface Wishes {
    isNamed(file: string): boolean;
    selectorsOf(located: Located): readonly string[];
    excludes(file: string, part: Part): boolean;
}
/** Turns the pairs of files that hold several schemas into pairs of those schemas. */
export declare class PartPairer {
    private readonly files;
    private readonly wishes;
    readonly notices: string[];
    private readonly libraries;
    constructor(files: readonly Pair[], wishes: Wishes);
    pair(): Pair[];
    private split;
    private whole;
}

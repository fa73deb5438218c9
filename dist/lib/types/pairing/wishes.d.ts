import type { Part } from '../containers/container.js';
import type { Located } from './pair.js';
import { type Sides } from './sides.js';
/** One way to take a file: by what follows the `#` in the entries that name it, or with none, as a whole. */
export type Selectors = readonly string[];
/** What the user said of the files that are being paired. */
export interface Wishes {
    isNamed(file: string): boolean;
    /** For a file, or the two files of a pair. */
    waysToTake(files: readonly Located[]): Selectors[];
    excludes(file: string, part: Part): boolean;
}
export declare function wishesOf(sides: Sides): Wishes;

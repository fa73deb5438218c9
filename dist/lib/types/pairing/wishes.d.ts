import type { Part } from '../containers/container.js';
import type { Located } from './pair.js';
import { type Sides } from './sides.js';
/** What the user said of the files that are being paired. */
export interface Wishes {
    isNamed(file: string): boolean;
    selectorsOf(located: Located): readonly string[];
    excludes(file: string, part: Part): boolean;
}
export declare function wishesOf(sides: Sides): Wishes;

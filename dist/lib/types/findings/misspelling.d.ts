import { type Change } from '../changes/change.js';
import type { Counterparts } from './cause.js';
import type { Edit } from './edits.js';
/** Validators ignore a key that they do not know, so a misspelt keyword acts as if the real one were removed. */
export declare function misspellingBehind(change: Change, suspects: readonly Edit[], counterparts: Counterparts): Edit | undefined;

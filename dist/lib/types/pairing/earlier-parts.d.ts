import { type LocatedPart } from './match-parts.js';
import { type Pair } from './pair.js';
import type { Selectors } from './wishes.js';
type Ends = Partial<Pick<Pair, 'before' | 'after'>>;
/** The versions of a schema that lie before its pair, or between the two. */
export type History = (ends: Ends) => Pick<Pair, 'earlier' | 'skipped'>;
/** `oldParts` are the schemas in the old file of `files`. */
export declare function historyIn(files: Pair, oldParts: readonly LocatedPart[], selectors: Selectors): History;
export {};

import type { Output, Relation } from './relation.js';
import type { Trace } from './trace.js';
import type { Traced } from './values.js';
/** `union` makes one type of two. `write` stores the second in a column of the first. */
type Purpose = 'union' | 'write';
/** Refuses columns that are matched by position and do not go together. With unknown columns on a side, nothing is sure. */
export declare function fitByPosition(site: object, first: Relation, second: Relation, purpose: Purpose, trace: Trace): void;
export declare function fitColumns(site: object, first: Output, second: Output, purpose: Purpose, trace: Trace): void;
export declare function fitValues(site: object, first: Traced, second: Traced, line: number, purpose: Purpose, trace: Trace): void;
export {};

import type { JsonMember } from './content.js';
import { type Term } from './facts/term.js';
import type { Context, Dictionary } from './graph.js';
/** The map of objects that describe their values. Undefined when one of them does not. */
export declare function dictionaryOf(terms: readonly Term[], context: Context): Dictionary | undefined;
/** The values of the keys that `properties` does not name: one member for each pattern, and one for the rest. */
export declare function otherValuesOf(terms: readonly Term[], context: Context): JsonMember[];

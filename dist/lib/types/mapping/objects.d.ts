import type { Dictionary, Struct } from './graph.js';
import { type Context, type Term } from './term.js';
/** The struct of an object, or of several merged. Undefined when they declare no property. */
export declare function structOf(terms: readonly Term[], context: Context, allowEmpty?: boolean): Struct | undefined;
/** The map of objects that describe their values. Undefined when one of them does not. */
export declare function dictionaryOf(terms: readonly Term[], context: Context): Dictionary | undefined;

import { type Facts } from './facts.js';
import type { Atom } from './graph.js';
import { type Kinds } from './kinds.js';
import type { MappingOptions } from './options.js';
export declare function declaredAtom(facts: Facts, kinds: Kinds, options: MappingOptions): Atom | undefined;
export declare function enumAtom(facts: Facts, kinds: Kinds): Atom | undefined;
/** The one type that holds the values of all these, if there is one. */
export declare function commonAtom(atoms: readonly Atom[]): Atom | undefined;

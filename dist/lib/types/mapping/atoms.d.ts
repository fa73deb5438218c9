import { type Facts } from './facts/facts.js';
import { type Kinds } from './facts/kinds.js';
import type { Atom } from './graph.js';
import type { MappingOptions } from './options.js';
export declare function declaredAtom(facts: Facts, kinds: Kinds, options: MappingOptions): Atom | undefined;
/** The type of the values that `enum` or `const` lists. */
export declare function listedAtom(facts: Facts, kinds: Kinds): Atom | undefined;
/** The type of branches that a `type` list would give one too: alike, or all numbers, or all strings. */
export declare function sharedAtom(atoms: readonly Atom[]): Atom | undefined;
/** The one type that holds the values of all these, if there is one. */
export declare function commonAtom(atoms: readonly Atom[]): Atom | undefined;

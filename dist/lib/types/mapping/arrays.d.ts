import type { SchemaNode } from '../documents/node.js';
import type { JsonMember } from './content.js';
import { type Facts } from './facts/facts.js';
import { type Term } from './facts/term.js';
import type { Context, List, Struct } from './graph.js';
type ArrayForm = 'list' | 'closed-tuple' | 'open-tuple';
export declare function arrayForm(facts: Facts, context: Context): ArrayForm;
export declare function arrayOrigin(terms: readonly Term[], form: ArrayForm): readonly SchemaNode[];
/** Whether an ArrayType holds it: a list, a closed tuple whose positions share a type, or any under `tuples: array`. */
export declare function isList(facts: Facts, context: Context): boolean;
export declare function listTypeOf(terms: readonly Term[], context: Context): List;
export declare function tupleOf(terms: readonly Term[], context: Context): Struct;
/** All that one term says of an array's items: those at fixed positions, and then the others. */
export declare function itemMembersOf(term: Term, context: Context): JsonMember[];
export {};

import type { SchemaNode } from '../documents/node.js';
import { type Facts } from './facts.js';
import type { List, Struct } from './graph.js';
import type { Context, Term } from './term.js';
export type ArrayForm = 'list' | 'closed-tuple' | 'open-tuple';
export declare function arrayForm(facts: Facts, context: Context): ArrayForm;
export declare function arrayOrigin(terms: readonly Term[], form: ArrayForm): readonly SchemaNode[];
export declare function listOf(terms: readonly Term[], context: Context): List;
export declare function tupleOf(terms: readonly Term[], context: Context): Struct;

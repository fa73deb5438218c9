import type { SchemaNode } from '../documents/node.js';
import type { Inside } from './content.js';
import type { Budget } from './facts/budget.js';
import type { FactFinder } from './facts/fact-finder.js';
import { type Facts } from './facts/facts.js';
import { type Kinds } from './facts/kinds.js';
import { type Declaration, type Term } from './facts/term.js';
import type { Context } from './graph.js';
import { type Slot } from './graph.js';
import { LazySlot } from './lazy-slot.js';
import type { MappingOptions, TypeRule } from './options.js';
/** The standard mapping of one schema. Each shared definition is mapped once, and only when it is asked for. */
export declare class StandardMapping implements Context {
    readonly finder: FactFinder;
    readonly options: MappingOptions;
    /** The rules of the format that holds the schema. */
    private readonly types;
    readonly budget: Budget;
    private readonly isDraft;
    private readonly shared;
    /**
     * Whether a tuple or a map has one type inside depends on types that may lead back to it. So they are compared in a
     * draft of the mapping, which does not ask that question again.
     */
    private readonly draft;
    private readonly insides;
    private readonly variants;
    private readonly rules;
    constructor(finder: FactFinder, options: MappingOptions, 
    /** The rules of the format that holds the schema. */
    types: readonly TypeRule[], budget: Budget, isDraft?: boolean);
    root(node: SchemaNode): Slot;
    private rootTypeOf;
    /** The facts of a schema are the same under any options, so they are not read again. */
    private under;
    factsOf(node: SchemaNode): Facts;
    insideOf(term: Term, kind: Kinds): Inside;
    anySlot(node: SchemaNode): Slot;
    slot(declarations: readonly Declaration[], owners: readonly SchemaNode[], differing?: 'fallback'): LazySlot | undefined;
    private traitsOf;
    shareType(declarations: readonly Declaration[]): boolean;
    private termsOf;
    private factsOfAll;
    /** Only a `$ref` can lead to one definition twice, and sharing its type is what closes a cycle. */
    private sharedTypeOf;
    private withContent;
    private typeOf;
    private typeOfUnion;
    /** A branch that cannot be read may or may not share the type of the others, if they have one. */
    private unlessUnknown;
    /** The atomic type of each term, if each has one. Among others, a constant has the type of its value. */
    private atomsOf;
    /** A string that is pinned over objects or arrays holds JSON text, whose shape still matters. */
    private asText;
    /** A property that several branches declare, the positions of a tuple, or the values of several patterns. */
    private typeOfSeveral;
    private agree;
    private commonType;
    private objectOf;
    private arrayOf;
    private fallbackOf;
    private kindsOf;
}

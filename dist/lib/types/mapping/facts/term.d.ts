import type { SchemaNode } from '../../documents/node.js';
import type { Budget } from './budget.js';
import { type Facts } from './facts.js';
import { type Kinds } from './kinds.js';
/** One way for a value to be valid. */
export interface Term {
    readonly facts: Facts;
    /** What a parent's branches say of this value. They may add nullable properties, and nothing else. */
    readonly extras: readonly Facts[];
}
/** A term that has not been read yet. */
export interface Declaration {
    readonly all: readonly SchemaNode[];
    readonly extras?: readonly (readonly SchemaNode[])[];
    /** Where it stands when `all` is empty, which allows anything. */
    readonly node?: SchemaNode;
}
/** The kinds that `type` gives, or else those that `properties` or `items` imply. */
export declare function structuralKinds(facts: Facts): Kinds | undefined;
export declare function possibleKinds(facts: Facts): Kinds;
/** Whether the branches decide the type, because nothing beside them does. */
export declare function isBareUnion(facts: Facts): boolean;
/** Whether it only narrows a type that is given elsewhere, as `{minimum: 1}` does. */
export declare function onlyConstrains(facts: Facts): boolean;
export declare function isLoneConst(facts: Facts): boolean;
export declare function admitsNull(facts: Facts, budget: Budget): boolean;
/** The terms with each bare union, however nested, replaced by its branches. */
export declare function splitUnions(terms: readonly Term[], budget: Budget): Term[];
/** Replaces each term by the branches that `choose` gives for it, with what stands beside them, until it gives none. */
export declare function split(terms: readonly Term[], budget: Budget, choose: (term: Term) => readonly Term[] | undefined): Term[];
/**
 * The identity of a type. It lists schemas of the documents, none twice and whichever `$ref`s led to them. There are only
 * so many such lists, so mapping a recursive schema must come back to a type that it has seen.
 */
export declare function termKey({ facts, extras }: Term): string;
/** A term with only the extras that say something new. A branch often declares a property again just as it was. */
export declare function termOf(facts: Facts, extras: readonly Facts[]): Term;
/** Each branch of a term, however nested, once. */
export declare function branchesOf({ facts, extras }: Term): readonly Facts[];

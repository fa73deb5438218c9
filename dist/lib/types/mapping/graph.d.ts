import type { SchemaNode } from '../documents/node.js';
import type { Inside, JsonContent, JsonMember } from './content.js';
import type { Bounds } from './facts/bounds.js';
import type { Budget } from './facts/budget.js';
import type { FactFinder } from './facts/fact-finder.js';
import type { Facts, Gap, Reference } from './facts/facts.js';
import type { Kinds } from './facts/kinds.js';
import type { Declaration, Term } from './facts/term.js';
import type { ReachedGap } from './gaps.js';
import type { LazySlot } from './lazy-slot.js';
import type { MappingOptions } from './options.js';
import type { AtomicType, SparkType } from './spark/types.js';
/**
 * A Spark type that knows where it came from. Shared definitions are shared objects and recursion is a cycle,
 * so the graph stays as small as the schema. Children are worked out on first use.
 */
export type Mapped = Atom | Struct | List | Dictionary | Fallback;
interface TypeOrigin {
    /** The keywords that decided the type. */
    readonly origin: readonly SchemaNode[];
    /** The JSON values that it stands for. */
    readonly kinds: Kinds;
    /** Those values as the schema describes them, where that says more than the Spark type does. */
    readonly content?: () => JsonContent;
    /** For a type that `x-spark-type` or a rule sets: the one that the rest of the schema gives. */
    readonly unpinned?: () => Mapped;
}
interface ParentType extends TypeOrigin {
    /** The schemas that declare its children. */
    readonly sources: readonly SchemaNode[];
}
export interface Atom extends TypeOrigin {
    readonly kind: 'atom';
    readonly spark: AtomicType;
    readonly bounds?: Bounds;
    /** A pin or a rule gave the type, from the keywords of `origin`. */
    readonly isSet?: true;
}
export interface Struct extends ParentType {
    readonly kind: 'struct';
    fields(): readonly Slot[];
    /** What `additionalProperties` and `patternProperties` describe beside the fields. It has no column. */
    readonly others?: () => readonly JsonMember[];
}
export interface List extends ParentType {
    readonly kind: 'array';
    element(): Slot;
}
export interface Dictionary extends ParentType {
    readonly kind: 'map';
    readonly key: SparkType;
    /** The values of each pattern apart, where there are several. */
    readonly others?: () => readonly JsonMember[];
    value(): Slot;
}
export declare const FALLBACK_REASONS: {
    readonly union: "it allows several shapes";
    readonly any: "it allows any value";
    readonly const: "a `const` alone gives no type";
    readonly 'free-object': "it is an object with no declared properties";
    readonly 'open-tuple': "it is a tuple that allows more items";
    readonly recursive: "it contains itself";
    readonly unresolved: "its `$ref` cannot be resolved";
    readonly pinned: "its Spark type is set to `string`";
    readonly snowplow: "Snowplow's loader has no type for it";
    readonly flawed: "its schema has a flaw";
    readonly contradiction: "no value fits all of its rules";
};
/** A StringType that holds JSON text because no Spark type fits. */
export interface Fallback extends TypeOrigin {
    readonly kind: 'fallback';
    readonly reason: keyof typeof FALLBACK_REASONS;
}
/** A place that has a type: the root, a field, an array's element or a map's value. */
export interface Slot {
    /** Empty but for a field. */
    readonly name: string;
    /** The field's key in JSON, where the column has another name. */
    readonly key?: string | undefined;
    readonly type: Mapped;
    /** The type that it would have with some options set otherwise. A place that no option bears on has no such method. */
    typeUnder?(options: Partial<MappingOptions>): Mapped;
    readonly nullable: boolean;
    /** Under `nullable: all`: what the schema itself says. */
    readonly isDeclaredNullable?: boolean | undefined;
    /** For a field: whether its object must have it. */
    readonly isRequired?: boolean;
    /** Where it is declared. */
    readonly node: SchemaNode;
    /** The schemas that declare it, among its parent's sources. */
    readonly owners: readonly SchemaNode[];
    /** A value fits when it passes all the schemas of any one entry. */
    readonly alternatives: readonly Declaration[];
    /** The keywords that decided whether it is nullable. */
    readonly nullOrigin: readonly SchemaNode[];
    /** Every `$ref` on the way to its type. */
    readonly refs: readonly Reference[];
    readonly gaps: readonly Gap[];
    readonly comment: string | undefined;
}
export declare function fallback(reason: Fallback['reason'], kinds: Kinds, origin: readonly SchemaNode[]): Fallback;
/** Whether the schema does not tell the type. `map` must print one, and prints a string, but nothing is judged by that. */
export declare function isUnknown(type: Mapped): boolean;
export declare function keyOf({ key, name }: Slot): string;
export declare function slotsOf(type: Mapped): readonly Slot[];
/** A slot and all below it. The slots of a shared type are there once. */
export declare function slotsIn(root: Slot): Slot[];
export declare function isContainer(type: Mapped): type is Struct | List | Dictionary;
export declare function isAtom(type: Mapped | undefined, kind: AtomicType['kind']): boolean;
/** Whether `type` has the slot `ancestor` again, so that expanding it below that slot would never end. */
export declare function reenters(type: Mapped, ancestor: Slot): boolean;
/** What stands in a slot whose type re-enters one above it. */
export declare function recursionFallback(slot: Slot): Fallback;
export declare function tooManyLevels({ node }: Slot): Error;
export interface MappedSchema {
    readonly node: SchemaNode;
    readonly root: Slot;
    readonly budget: Budget;
    gaps(): readonly ReachedGap[];
}
/** What the builders of objects and arrays need from the mapper. */
export interface Context {
    readonly options: MappingOptions;
    readonly budget: Budget;
    readonly finder: FactFinder;
    factsOf(node: SchemaNode): Facts;
    /** Whether these schemas all map to one type, so that an array can hold the values of any. */
    shareType(declarations: readonly Declaration[]): boolean;
    /** One object for each branch, however many unions list it. */
    insideOf(term: Term, kind: Kinds): Inside;
    /** The slot that holds a value of any of the declarations. Undefined when none allows a value. */
    slot(declarations: readonly Declaration[], owners: readonly SchemaNode[], differing?: 'fallback'): LazySlot | undefined;
    /** A slot for values that nothing describes. */
    anySlot(node: SchemaNode): Slot;
}
export {};

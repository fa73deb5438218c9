import type { SchemaNode } from '../../documents/node.js';
import type { DriftError } from '../../support/errors.js';
import { type Kinds } from './kinds.js';
export interface Union {
    /** The `anyOf` or `oneOf`. */
    readonly keyword: SchemaNode;
    /** Without the branches that allow only null, or nothing. */
    readonly branches: readonly Facts[];
}
export interface Reference {
    readonly ref: SchemaNode;
    /** Undefined when it leads nowhere. */
    readonly target: SchemaNode | undefined;
}
/** Something that bears on a value and cannot be read. What it would say is unknown, which is not the same as nothing. */
export interface Gap {
    /** The `$ref` that leads nowhere, or the flawed value. */
    readonly node: SchemaNode;
    /** Makes the error of a flaw such as `type: int`. A `$ref` that leads nowhere has none. */
    readonly flaw?: () => DriftError;
    /** The document that the `$ref` names is there, and only the part after `#` is missing. */
    readonly hasDocument?: boolean;
}
export declare function flawAt(node: SchemaNode, message: string): Gap;
/** Everything that applies to one value, gathered through `$ref` and `allOf`. */
export interface Facts {
    readonly node: SchemaNode;
    /** The schemas with a keyword that bears on the type, in the order in which their properties stand. */
    readonly parts: readonly SchemaNode[];
    /** What the `type` keywords leave; undefined without one. */
    readonly declared: Kinds | undefined;
    /** `open` when nothing speaks of null. */
    readonly nulls: 'open' | 'admitted' | 'excluded';
    readonly nullOrigin: readonly SchemaNode[];
    /** The schema `false`. */
    readonly never: boolean;
    readonly unions: readonly Union[];
    /** `then`, `else` and dependent schemas. */
    readonly conditionals: readonly Facts[];
    readonly refs: readonly Reference[];
    readonly gaps: readonly Gap[];
    /** The `$ref`s that came back to a schema still being read, with no property or item in between. */
    readonly loops: readonly SchemaNode[];
    readonly pin: SchemaNode | undefined;
    readonly format: SchemaNode | undefined;
    readonly description: string | undefined;
}
export type Mutable<T> = {
    -readonly [K in keyof T]: T[K];
};
export declare function noFacts(node: SchemaNode): Mutable<Facts>;
/** The facts of all these schemas at once. `nearest` must be among them. */
export declare function conjoin(all: readonly Facts[], nearest?: Facts): Facts;
/** The lists of all sources as one, without repeats. */
export declare function gather<S, T>(sources: readonly S[], listOf: (source: S) => readonly T[]): readonly T[];
/** Every use of these keywords among the parts. */
export declare function keywords({ parts }: Facts, ...names: string[]): SchemaNode[];
/** What describes the keys that no property or pattern does. Beside `additionalProperties`, none is left unevaluated. */
export declare function otherProperties(facts: Facts): SchemaNode[];
/** The kinds of the values that `enum` or `const` leave; undefined without that keyword. */
export declare function listedKinds(facts: Facts, name: 'enum' | 'const'): Kinds | undefined;
/** `false` in any spelling, an empty `enum`, or types that rule one another out. */
export declare function matchesNothing(facts: Facts): boolean;
export declare function isContradiction(facts: Facts): boolean;
export declare function allowsOnlyNull(facts: Facts): boolean;

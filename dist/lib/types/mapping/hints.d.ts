import type { Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Atom, Slot } from './graph.js';
import type { TypeRule } from './options.js';
/** A keyword that other converters take for a type. */
export interface Hint {
    readonly keywords: readonly SchemaNode[];
    /** The type that it stands for, in DDL. */
    readonly type: string;
    /** The rule that would read it. */
    readonly rule: TypeRule;
    /** For Kafka Connect: the logical type with its parameters, which may differ where the type does not. */
    readonly logicalType?: string;
}
export declare function isHint(keyword: string, value: Json | undefined): boolean;
/** The hint beside a column's `type`, or on the way to it. */
export declare function hintAt(slot: Slot, atom: Atom): Hint | undefined;
export interface IgnoredHint {
    readonly hints: readonly [before: Hint | undefined, after: Hint | undefined];
    /** What a converter that reads them makes of each side, in DDL. */
    readonly hinted: readonly [before: string, after: string];
}
/** For a column that keeps its type: whether it would not, by hints that the mapping does not read. */
export declare function ignoredHint(before: Slot, after: Slot): IgnoredHint | undefined;

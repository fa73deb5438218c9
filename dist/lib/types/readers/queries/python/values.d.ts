import type { Snippet } from '../passage.js';
import type { Plan } from '../plan.js';
import type { SelectItem } from '../query.js';
/** A string, with a hole for each part that is not known. */
export interface Text {
    readonly kind: 'text';
    readonly snippets: readonly Snippet[];
}
export interface ColumnValue extends SelectItem {
    readonly kind: 'column';
    /** The names in it, for the case that no DataFrame takes it. */
    readonly snippets: readonly Snippet[];
    /** Why it may use more columns than its expression shows. */
    readonly gap?: string | undefined;
}
export interface Frame {
    readonly kind: 'frame';
    readonly plan: Plan;
    /** The plan that read its first table. */
    readonly source: Plan;
    /** The last plan that changed its columns. */
    readonly shape: Plan;
    /** After `groupBy`, `na` or `write`, other methods apply. */
    readonly stage?: 'grouped' | 'na' | 'writer' | undefined;
    readonly keys?: readonly ColumnValue[] | undefined;
}
export interface FunctionValue {
    readonly kind: 'function';
    readonly arity: number;
    /** Without arguments, it runs as if code elsewhere had called it. */
    call(args?: CallArguments): Value;
}
/** What comes from outside the file, with the names that led to it, such as `spark.read`. */
export interface Unknown {
    readonly kind: 'unknown';
    readonly path: string;
    /** For a `DataFrameReader`: what it has been told. */
    readonly options?: ReadonlyMap<string, Value> | undefined;
}
/** What is known of a Python expression without running it. */
export type Value = Text | ColumnValue | Frame | FunctionValue | Unknown
/** A number, `True`, `False` or `None`. */
 | {
    readonly kind: 'constant';
    readonly text: string;
} | {
    readonly kind: 'list';
    readonly items: Value[];
} | {
    readonly kind: 'dict';
    readonly entries: [Value, Value][];
}
/** One of these, by a condition that is not known. */
 | {
    readonly kind: 'either';
    readonly options: readonly Value[];
};
export interface CallArguments {
    readonly positional: readonly Value[];
    readonly named: ReadonlyMap<string, Value>;
    readonly line: number;
}
export declare const UNKNOWN: Unknown;
export declare const NOTHING: Value;
export declare function listValue(items: readonly Value[]): Value;
export declare function argumentsOf(positional: readonly Value[], line: number): CallArguments;
export declare function argumentAt({ positional, named }: CallArguments, index: number, name?: string): Value | undefined;
export declare function allArguments({ positional, named }: CallArguments): Value[];
export declare function spelling({ snippets }: Text): string;
/** Undefined unless all of it is known. */
export declare function knownText(value: Value | undefined): string | undefined;
/** What a loop over it gives. Undefined if that is not known. */
export declare function itemsOf(value: Value | undefined): readonly Value[] | undefined;
/** The values that are no containers, at any depth. */
export declare function leavesOf(value: Value, seen?: Set<Value>): Value[];
export declare function flattened(values: readonly Value[]): Value[];

import type { JsonObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
/** The form of a value in the config file: how an editor checks it, and how it is read. */
export interface ValueType<T> {
    readonly schema: JsonObject;
    /** Throws a DriftError at the line of a value that has another form. */
    read(node: SchemaNode, folder: ConfigFolder): T;
}
/** The folder that paths are relative to. A library caller's paths are taken as they are, and have none. */
export type ConfigFolder = string | undefined;
export type ValueOf<Type> = Type extends ValueType<infer T> ? T : never;
export declare const TEXT: ValueType<string>;
export declare const FLAG: ValueType<boolean>;
export declare const DAY_COUNT: ValueType<number>;
export declare const GLOB: ValueType<string>;
export declare const FOLDER: ValueType<string>;
/** A value that is read as `type` and then checked or changed. A DriftError from `convert` gets the value's line. */
export declare function converted<From, To>(type: ValueType<From>, convert: (value: From, node: SchemaNode, folder: ConfigFolder) => To, schema?: JsonObject): ValueType<To>;
/** Text that `check` throws a DriftError for if it is wrong. */
export declare function checkedText(check: (text: string, node: SchemaNode) => unknown, schema?: JsonObject): ValueType<string>;
export declare function described<T>(type: ValueType<T>, description: string): ValueType<T>;
export declare function choiceOf<T extends string>(choices: readonly T[], what?: string): ValueType<T>;
export declare function oneOrMany<T>({ schema, read }: ValueType<T>): ValueType<readonly T[]>;
/** A value with a short form and a long one. */
export declare function textOrObject<Short, Long>(short: ValueType<Short>, long: ValueType<Long>): ValueType<Short | Long>;
/** A mapping whose keys the user chooses, from `keys` if that is given. */
export declare function recordOf<T>({ schema, read }: ValueType<T>, keys?: {
    what: string;
    choices: readonly string[];
}): ValueType<Readonly<Record<string, T>>>;
/** A mapping with these keys and no others. A key with no value counts as absent. */
export declare function objectOf<Types extends Record<string, ValueType<unknown>>>(what: string, types: Types): ValueType<{
    readonly [Key in keyof Types]?: ValueOf<Types[Key]>;
}>;

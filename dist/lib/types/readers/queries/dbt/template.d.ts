import type { Snippet } from '../passage.js';
import { Passage } from '../passage.js';
/** What an expression is known to be. Undefined is not known. */
export type JinjaValue = string | boolean | readonly JinjaValue[] | undefined;
/** Answers a call such as `ref('a')`. */
export type Functions = (name: string, args: readonly JinjaValue[]) => JinjaValue;
export interface Rendering {
    /** One for each way through the `if`s. */
    readonly variants: readonly Passage[];
    /** The strings in tags that could not be worked out, as in a macro's arguments. */
    readonly unread: readonly Snippet[];
    /** The macros that it defines. */
    readonly macros: readonly string[];
    /** The macros that it calls. */
    readonly calls: readonly string[];
    /** What dbt's `config()` sets, where all variants agree. */
    readonly settings: ReadonlyMap<string, {
        readonly value: JinjaValue;
        readonly line: number;
    }>;
}
export declare function isTemplate(text: string): boolean;
/** Reads a Jinja template without running it: only constants, lists and the given functions are worked out. */
export declare function renderTemplate(text: string, functions: Functions): Rendering;

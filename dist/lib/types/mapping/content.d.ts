import type { SchemaNode } from '../documents/node.js';
import { type Kinds } from './facts/kinds.js';
import { type Term } from './facts/term.js';
import type { Context } from './graph.js';
import { type Mapped, type Slot } from './graph.js';
/** The JSON at a place, as `get_json_object` sees it: by key and kind of value, and with each branch kept apart. */
export interface JsonContent {
    /** The kinds that the schema names. None when it names none, and so allows any. */
    readonly kinds: Kinds;
    /** The keywords that name them. */
    readonly origin: readonly SchemaNode[];
    readonly shapes: readonly Shape[];
}
/** One branch's object, array, or string that has a `contentSchema`. */
export interface Shape {
    readonly kind: Kinds;
    readonly node: SchemaNode;
    /** The `$ref` by which its union names it. */
    readonly ref: string | undefined;
    members(): readonly JsonMember[];
    /** By key or position, the few values that a member is held to, as JSON text. A discriminator is among these. */
    constants(): ReadonlyMap<string, readonly string[]>;
}
/** A step inside JSON: a key, a position, a pattern's keys, every other item or value, or the JSON in a string. */
export type JsonStep = {
    readonly key: string;
} | {
    readonly index: number;
} | {
    readonly pattern: string;
} | 'items' | 'values' | 'content';
export interface JsonMember {
    readonly step: JsonStep;
    readonly slot: Slot;
}
export declare function contentOf(type: Mapped): JsonContent;
export declare function columnsAsMembers(type: Mapped): JsonMember[];
export declare function contentOfTerms(terms: readonly Term[], context: Context): JsonContent;
/** What is inside a branch, whichever union it stands in. */
export type Inside = Pick<Shape, 'members' | 'constants'>;
export declare function insideOf(term: Term, kind: Kinds, context: Context): Inside;
